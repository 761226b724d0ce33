// The order of the day, the month and the year in each column of dates.
//
// It is the one that fits every date in the column, or failing that in all the date columns. With
// dots the day comes before the month. A two-digit year may come first, unless that would spread
// the column over more than 12 years and more than another order does. Two orders that are left and
// give different dates are an error.
//
// An impossible date never moves the year to the other end. 30.02.25 counts against no order, and a
// few such as 45.02.25 count against none that keeps the other cells closer together.
#pragma once

#include <span>

#include "import/columns/evidence.hpp"

namespace reckon::importer {

// The first and last year in which the dates may fall.
Years years_of(const DateEvidence& dates);

// Sets the order of each column that has days. One that stays text may be left without.
Status settle_orders(std::span<Column> columns, std::span<const Evidence> evidence,
                     FieldOrder stated, Refusal& refuse);

}  // namespace reckon::importer

// The pass over every row of the table, which finds the rows that are entries and gathers their
// evidence.
//
// A dated row is an entry, unless it is the last, holds the sum of the others and calls itself a
// total. So is any other, except a repeated header, a row of words above the first entry, and a row
// after the last dated one that has no amount or is a total. An entry with too many cells is an
// error, and so is a second table.
#pragma once

#include <span>

#include "import/columns/evidence.hpp"
#include "import/plan.hpp"

namespace reckon::importer {

// The plan has its layout and its columns' names, and gains what it says of rows.
Status survey(Plan& plan, std::span<Evidence> evidence, Refusal& refuse);

}  // namespace reckon::importer

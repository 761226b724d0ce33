// Shifts and differences in a calendar's own periods. A shift by n quarters always lands in the
// quarter n away, and a year is four quarters.
//
//   In the retail calendar, 2024-03-20 back four quarters is 2023-03-15, both 45 days into a Q1
#pragma once

#include <cstdint>

#include "date/calendar.hpp"
#include "date/shift.hpp"

namespace reckon {

// In these two the period is not a week.

Result<DateTime> shift_in(const Calendar& calendar, Period period, const DateTime& value,
                          std::int64_t count, Direction direction);

// The most periods that can be added to the earlier value without passing the later one.
std::int64_t periods_to_add(const Calendar& calendar, Period period, const DateTime& a,
                            const DateTime& b);

std::int64_t boundaries_crossed(const Calendar& calendar, Period period, Date a, Date b);

}  // namespace reckon

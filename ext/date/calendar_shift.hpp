// Shifts and differences in a calendar's own periods. A shift by n quarters always lands in the
// quarter n away, and a year is four quarters.
//
//   In the retail calendar, 2024-03-20 back four quarters is 2023-03-15, both 45 days into a Q1
#pragma once

#include <cstdint>

#include "date/calendar.hpp"
#include "date/shift.hpp"

namespace reckon {

// In these three the period is a month or longer.

// As a day number, which may lie outside the range.
int day_after(const Calendar& calendar, Period period, Date date, int count);

Result<DateTime> shift_in(const Calendar& calendar, Period period, const DateTime& value,
                          std::int64_t count, Direction direction);

// The most periods that can be added to the earlier value without passing the later one.
std::int64_t periods_to_add(const Calendar& calendar, Period period, const DateTime& a,
                            const DateTime& b);

// The period is not a day.
std::int64_t boundaries_crossed(const Calendar& calendar, Period period, Date a, Date b);

// The day that a report by that period compares with. It is the same day of the calendar's same
// month, but a month's last day goes to that month's last, so that no day falls between two months.
// Whole weeks are compared with whole weeks. Either day number may lie outside the range.
int year_before(const Calendar& calendar, Period period, int day);

}  // namespace reckon

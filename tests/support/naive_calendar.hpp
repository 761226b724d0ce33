// A calendar too simple to be wrong, which shares no arithmetic with the one under test.
#pragma once

#include <algorithm>

#include "date/civil.hpp"

namespace reckon::test::naive {

inline int month_length(int year, int month) {
  if (month == 2) {
    return year % 400 == 0 || (year % 4 == 0 && year % 100 != 0) ? 29 : 28;
  }
  return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

inline Date tomorrow(Date date) {
  if (date.day < month_length(date.year, date.month)) {
    return {date.year, date.month, date.day + 1};
  }
  return date.month < 12 ? Date{date.year, date.month + 1, 1} : Date{date.year + 1, 1, 1};
}

// Clamps. The year may leave the range.
inline Date add_months(Date date, int months) {
  date.year += months / 12;
  date.month += months % 12;
  if (date.month < 1) {
    date = {date.year - 1, date.month + 12, date.day};
  } else if (date.month > 12) {
    date = {date.year + 1, date.month - 12, date.day};
  }
  return {date.year, date.month, std::min(date.day, month_length(date.year, date.month))};
}

inline bool in_range(Date date) { return date.year >= 0 && date.year <= 9999; }

}  // namespace reckon::test::naive

// The English names of months and weekdays.
#pragma once

#include <array>

namespace reckon {

inline constexpr std::array<const char*, 12> month_names{
    "January", "February", "March",     "April",   "May",      "June",
    "July",    "August",   "September", "October", "November", "December"};

inline constexpr std::array<const char*, 7> weekday_names{
    "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};

constexpr const char* month_name(int month) {
  return month_names[static_cast<unsigned>(month - 1)];
}

constexpr const char* weekday_name(int weekday) {
  return weekday_names[static_cast<unsigned>(weekday)];
}

}  // namespace reckon

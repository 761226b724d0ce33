// How far `a` is after `b`, counted in three ways.
//
//   From January 31 to March 1 is one complete month, and crosses two month boundaries
#pragma once

#include <cstdint>
#include <tuple>

#include "date/civil.hpp"
#include "date/grid.hpp"
#include "date/shift.hpp"
#include "date/unit.hpp"

namespace reckon {

// Cut toward zero. A month is complete when the later day and time reach the earlier ones.
constexpr std::int64_t complete_units(const Unit& unit, const DateTime& a, const DateTime& b) {
  if (!unit.is_months()) {
    const Duration length = since_1970(a) - since_1970(b);
    return length.abs().ticks(unit.nanos) * (length.is_negative() ? -1 : 1);
  }
  const int months = month_number(a.date) - month_number(b.date);
  const auto within_month = std::tie(a.date.day, a.time) <=> std::tie(b.date.day, b.time);
  const int incomplete = static_cast<int>(months > 0 && std::is_lt(within_month)) -
                         static_cast<int>(months < 0 && std::is_gt(within_month));
  return (months - incomplete) / unit.months;
}

// The most months, quarters or years that can be added to the earlier value without passing the
// later one. The rule is one that stays inside the target month.
inline std::int64_t units_to_add(const Unit& unit, const DateTime& a, const DateTime& b,
                                 MonthEnd rule) {
  const bool forward = std::tie(a.date, a.time) >= std::tie(b.date, b.time);
  const DateTime& earlier = forward ? b : a;
  const DateTime& later = forward ? a : b;
  const int count = (month_number(later.date) - month_number(earlier.date)) / unit.months;
  const Date reached = shift_months(earlier, count * unit.months, rule)->date;
  const bool passes = std::tie(reached, earlier.time) > std::tie(later.date, later.time);
  return std::int64_t{count - static_cast<int>(passes)} * (forward ? 1 : -1);
}

// Weeks start on Monday.
constexpr std::int64_t boundaries_crossed(const Unit& unit, const DateTime& a, const DateTime& b) {
  const auto ordinal = [&unit](const DateTime& value) -> std::int64_t {
    if (unit.is_months()) {
      return month_number(value.date) / unit.months;
    }
    return (since_1970(value) - since_1970(default_origin)).ticks(unit.nanos);
  };
  return ordinal(a) - ordinal(b);
}

}  // namespace reckon

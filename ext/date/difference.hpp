// How far `a` is after `b`, counted in two ways.
//
//   From January 31 to March 1 is one complete month, and crosses two month boundaries
#pragma once

#include <cstdint>
#include <tuple>

#include "date/civil.hpp"
#include "date/grid.hpp"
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

// How far one date is after another.
#pragma once

#include <cstddef>
#include <cstdint>

#include "date/difference.hpp"
#include "functions/definition.hpp"

namespace reckon::functions {

// quarters_diff(a, b)
inline Result<std::int64_t> difference(DateTime a, DateTime b, OwnUnit own) {
  return complete_units(*own.unit, a, b);
}

// quarters_diff(a, b, rule)
inline Result<std::int64_t> difference_by(DateTime a, DateTime b, DifferenceRule by, OwnUnit own) {
  return units_to_add(*own.unit, a, b, by.rule);
}

inline Result<std::int64_t> datediff(DateTime a, DateTime b, NamedUnit in) {
  return boundaries_crossed(in.unit, a, b);
}

void list_difference_in(std::size_t row, auto& add, const char* name) {
  add(ScalarOfUnit<difference, 2>{name, &units[row]});
  if (units[row].is_months()) {
    add(ScalarOfUnit<difference_by, 3>{name, &units[row]});
  }
}

void list_differences(auto& add) {
  list_difference_in(unit_row("year"), add, "years_diff");
  list_difference_in(unit_row("quarter"), add, "quarters_diff");
  list_difference_in(unit_row("month"), add, "months_diff");
  list_difference_in(unit_row("week"), add, "weeks_diff");
  list_difference_in(unit_row("day"), add, "days_diff");
  list_difference_in(unit_row("hour"), add, "hours_diff");
  list_difference_in(unit_row("minute"), add, "minutes_diff");
  list_difference_in(unit_row("second"), add, "seconds_diff");
  list_difference_in(unit_row("millisecond"), add, "milliseconds_diff");
  list_difference_in(unit_row("microsecond"), add, "microseconds_diff");
  add(Scalar<datediff, 2, 3>{"datediff"});
}

}  // namespace reckon::functions

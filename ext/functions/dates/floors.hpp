// Rounding a date down or up to a boundary.
#pragma once

#include <cstddef>

#include "date/grid.hpp"
#include "functions/dates/parameters.hpp"
#include "functions/definition.hpp"

namespace reckon::functions {

// date_floor(x, step [, origin]) and date_ceil(x, step [, origin])
template <Boundary Wanted>
Result<DateTime> round_to_step(DateTime value, Step step, Origin origin) {
  return Grid{step, origin.at}.find(Wanted, value);
}

// quarter_floor(x, period, origin) and quarter_ceil(x, period, origin)
template <Boundary Wanted>
Result<DateTime> round_to(DateTime value, Multiple multiple, Origin origin, OwnUnit own) {
  return round_to_step<Wanted>(value, step_of(*own.unit, multiple.count), origin);
}

// quarter_floor(x, period) and quarter_floor(x, origin)
template <Boundary Wanted>
Result<DateTime> round_to_either(DateTime value, MultipleOrOrigin given, OwnUnit own) {
  if (is_likely_year(given.multiple.count) && own.unit->field <= Field::day) [[unlikely]] {
    return ambiguous(
               "looks like a year, which is all that SQLite keeps of CAST(x AS DATE): pass "
               "to_date(x) as the origin, or if it is a count, add '0001-01-01' as the origin")
        .about(1);
  }
  return round_to<Wanted>(value, given.multiple, given.origin, own);
}

// quarter_floor(x). Each unit has its own copy, which divides by a constant.
template <std::size_t Row, Boundary Wanted>
Result<DateTime> round_to_unit(DateTime value) {
  return round_to<Wanted>(value, {}, {}, {&units[Row]});
}

template <std::size_t Row, Boundary Wanted>
void list_rounding(auto& add, const char* name) {
  add(Scalar<round_to_unit<Row, Wanted>, 1>{name});
  add(Scalar<round_to_either<Wanted>, 2>{name, &units[Row]});
  add(Scalar<round_to<Wanted>, 3>{name, &units[Row]});
}

template <std::size_t Row>
void list_rounding_to(auto& add, const char* floor, const char* ceil) {
  list_rounding<Row, Boundary::floor>(add, floor);
  list_rounding<Row, Boundary::ceil>(add, ceil);
}

void list_floors(auto& add) {
  list_rounding_to<unit_row("year")>(add, "year_floor", "year_ceil");
  list_rounding_to<unit_row("quarter")>(add, "quarter_floor", "quarter_ceil");
  list_rounding_to<unit_row("month")>(add, "month_floor", "month_ceil");
  list_rounding_to<unit_row("week")>(add, "week_floor", "week_ceil");
  list_rounding_to<unit_row("day")>(add, "day_floor", "day_ceil");
  list_rounding_to<unit_row("hour")>(add, "hour_floor", "hour_ceil");
  list_rounding_to<unit_row("minute")>(add, "minute_floor", "minute_ceil");
  list_rounding_to<unit_row("second")>(add, "second_floor", "second_ceil");
  add(Scalar<round_to_step<Boundary::floor>, 2, 3>{"date_floor"});
  add(Scalar<round_to_step<Boundary::ceil>, 2, 3>{"date_ceil"});
}

}  // namespace reckon::functions

// Shifts, differences and floors whose unit is an argument, and not part of the name.
#pragma once

#include "date/difference.hpp"
#include "decimal/real.hpp"
#include "functions/dates/port_parameters.hpp"
#include "functions/definition.hpp"

namespace reckon::functions {

// date_add(x, interval) and date_sub(x, interval)
template <Direction Towards>
Result<DateTime> shifted_by_interval(DateTime value, const Shift& by) {
  const Interval& interval = by.interval;
  if (interval.qualifier.is_year_month()) {
    return shift_months(value, interval.step().months * sign_of(Towards), MonthEnd::clamp);
  }
  // As in milliseconds_add, a fraction shows as microseconds.
  value.scale = std::max(value.scale, interval.scale != 0 ? 6 : 0);
  return shift(interval.qualifier.trailing == Field::day ? value : value.as_timestamp(), interval,
               Towards);
}

inline Result<DateTime> timestampadd(const NamedUnit& in, std::int64_t count, DateTime value) {
  return shift(value, in.unit, count, Direction::forward);
}

inline Result<std::int64_t> timestampdiff(const NamedUnit& in, DateTime from, DateTime to) {
  return complete_units(in.unit, to, from);
}

// Unlike a floor it keeps x's type and drops the fraction, so that it compares with x's column.
inline Result<DateTime> date_trunc(const DateOrUnit& a, const DateOrUnit& b) {
  if ((a.unit == nullptr) == (b.unit == nullptr)) {
    return a.unit == nullptr ? not_a_unit_to_truncate_to().about(1)
                             : no_answer("give a date and a unit, as in date_trunc(x, 'quarter')");
  }
  const DateTime& value = a.unit == nullptr ? a.moment : b.moment;
  const Unit& unit = *(a.unit == nullptr ? b.unit : a.unit);
  RECKON_TRY(floor, Grid{step_of(unit, 1)}.find(Boundary::floor, value));
  return DateTime{floor.date, floor.time, 0, value.form};
}

inline Result<double> months_between(DateTime a, DateTime b, RoundsOff rounds) {
  const int months = month_number(a.date) - month_number(b.date);
  const bool are_ends = a.date == last_day_of_month(a.date) && b.date == last_day_of_month(b.date);
  const int days = are_ends ? 0 : a.date.day - b.date.day;
  return rounds.is_on ? nearest_real(*divide({31 * months + days}, {31}, 8, {}))
                      : months + days / 31.0;
}

void list_by_unit(auto& add) {
  add(Scalar<shifted_by_interval<Direction::forward>, 2>{"date_add"});
  add(Scalar<shifted_by_interval<Direction::back>, 2>{"date_sub"});
  add(Scalar<timestampadd, 3>{"timestampadd"});
  add(Scalar<timestampdiff, 3>{"timestampdiff"});
  add(Scalar<date_trunc, 2>{"date_trunc"});
  add(Scalar<months_between, 2, 3>{"months_between"});
}

}  // namespace reckon::functions

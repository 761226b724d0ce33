// Moves a value along the calendar. It keeps its time of day when the step is months or days.
//
//   2023-05-31 back one quarter is 2023-02-28
#pragma once

#include <cstdint>

#include "date/civil.hpp"
#include "date/names.hpp"
#include "date/unit.hpp"

namespace reckon {

enum class Direction : std::int8_t { back = -1, forward = 1 };

constexpr int sign_of(Direction direction) { return static_cast<int>(direction); }

// What to do when the target month lacks the day.
enum class MonthEnd : std::uint8_t {
  clamp,      // take its last day
  month_end,  // likewise, and a last day always goes to a last day
  spill,      // run on into the next month
  error,
};

inline Result<DateTime> shift_months(DateTime value, int months, MonthEnd rule) {
  const Date from = value.date;
  const int target = month_number(from) + months;
  if (!is_month_in_range(target)) {
    return result_out_of_range();
  }
  const bool to_last_day = rule == MonthEnd::month_end && from == last_day_of_month(from);
  value.date = date_in_month(target, to_last_day ? 31 : from.day);
  const int days_short = from.day - value.date.day;
  if (rule == MonthEnd::error && days_short > 0) {
    return no_answer("{} {} has no day {}", month_name(value.date.month), value.date.year,
                     from.day);
  }
  if (rule == MonthEnd::spill && days_short > 0) {
    value.date = date_in_month(target + 1, days_short);  // December is never short.
  }
  return value;
}

inline Result<DateTime> shift(DateTime value, const Unit& unit, std::int64_t count,
                              Direction direction) {
  Step step = step_of(unit, count);
  if (unit.is_months()) {
    return shift_months(value, step.months * sign_of(direction), MonthEnd::clamp);
  }
  Duration length = step.length.signed_by(sign_of(direction));
  if (unit.field == Field::day) {
    RECKON_TRY(date, add_days(value.date, length.seconds / seconds_per_day));
    return DateTime{date, value.time, value.scale, value.form};
  }
  // As in Doris, milliseconds show as microseconds.
  value.scale = std::max(value.scale, unit.is_fractional() ? 6 : 0);
  return add_length(value.as_timestamp(), length);
}

}  // namespace reckon

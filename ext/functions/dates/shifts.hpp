// Shifting by a number of units.
#pragma once

#include <cstddef>
#include <cstdint>

#include "date/calendar_shift.hpp"
#include "date/shift.hpp"
#include "functions/dates/clock_text.hpp"
#include "functions/dates/date_or_label.hpp"
#include "functions/definition.hpp"

namespace reckon::functions {

// quarters_sub(x, n) and quarters_add(x, n). Each unit has its own copy, with its length a
// constant.
template <std::size_t Row, Direction Towards>
Result<DateAndClockText> shifted_date(DateAndClockText x, std::int64_t count) {
  RECKON_TRY(moved, shift(x.value, units[Row], count, Towards));
  return DateAndClockText{moved, x.clock};
}

// hours_sub(x, n) and the smaller units.
template <Direction Towards>
Result<DateTime> shifted_time(DateTime value, std::int64_t count, OwnUnit own) {
  return shift(value, *own.unit, count, Towards);
}

// quarters_sub(x, n, rule) and quarters_sub(x, n, cal), and the same of quarters_add
template <Period Which, Direction Towards>
Result<DateTime> shifted_by(const DateOrLabel& x, std::int64_t count, const RuleOrCalendar& by) {
  RECKON_TRY(value, moment_of(x, Which, by.stated));
  if (by.stated.is_given) {
    return shift_in(by.stated.calendar, Which, value, count, Towards);
  }
  return shift_months(value, cut_months(count) * row_of(Which).months * sign_of(Towards), by.rule);
}

inline Result<Date> last_day(DateTime value) { return last_day_of_month(value.date); }

template <std::size_t Row, Direction Towards>
void list_shift(auto& add, const char* name) {
  if constexpr (units[Row].field <= Field::day) {
    add(Scalar<shifted_date<Row, Towards>, 2>{name});
  } else {
    add(Scalar<shifted_time<Towards>, 2>{name, &units[Row]});
  }
  if constexpr (constexpr auto period = units[Row].period; period && units[Row].is_months()) {
    add(Scalar<shifted_by<*period, Towards>, 3>{name});
  }
}

template <std::size_t Row>
void list_shifts_by(auto& add, const char* back, const char* forward) {
  list_shift<Row, Direction::back>(add, back);
  list_shift<Row, Direction::forward>(add, forward);
}

void list_shifts(auto& add) {
  list_shifts_by<unit_row("year")>(add, "years_sub", "years_add");
  list_shifts_by<unit_row("quarter")>(add, "quarters_sub", "quarters_add");
  list_shifts_by<unit_row("month")>(add, "months_sub", "months_add");
  list_shifts_by<unit_row("week")>(add, "weeks_sub", "weeks_add");
  list_shifts_by<unit_row("day")>(add, "days_sub", "days_add");
  list_shifts_by<unit_row("hour")>(add, "hours_sub", "hours_add");
  list_shifts_by<unit_row("minute")>(add, "minutes_sub", "minutes_add");
  list_shifts_by<unit_row("second")>(add, "seconds_sub", "seconds_add");
  list_shifts_by<unit_row("millisecond")>(add, "milliseconds_sub", "milliseconds_add");
  list_shifts_by<unit_row("microsecond")>(add, "microseconds_sub", "microseconds_add");
  add(Scalar<last_day, 1>{"last_day"});
}

}  // namespace reckon::functions

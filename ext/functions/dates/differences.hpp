// How far one date is after another.
#pragma once

#include <cstddef>
#include <cstdint>

#include "date/calendar_shift.hpp"
#include "date/difference.hpp"
#include "functions/dates/date_or_label.hpp"
#include "functions/definition.hpp"

namespace reckon::functions {

// quarters_diff(a, b)
inline Result<std::int64_t> difference(DateTime a, DateTime b, OwnUnit own) {
  return complete_units(*own.unit, a, b);
}

// quarters_diff(a, b, rule) and quarters_diff(a, b, cal)
inline Result<std::int64_t> difference_by(const DateOrLabel& a, const DateOrLabel& b,
                                          const DifferenceRuleOrCalendar& by, OwnUnit own) {
  const Period period = *own.unit->period;
  RECKON_TRY(to, moment_of(a, period, by.stated));
  RECKON_TRY(from, moment_of(b, period, by.stated).about(1));
  return by.stated.is_given ? periods_to_add(by.stated.calendar, period, to, from)
                            : units_to_add(*own.unit, to, from, by.rule);
}

inline Result<std::int64_t> datediff(DateTime a, DateTime b, NamedUnit in) {
  return boundaries_crossed(in.unit, a, b);
}

// datediff(a, b, unit, cal)
inline Result<std::int64_t> datediff_in_calendar(const DateOrLabel& a, const DateOrLabel& b,
                                                 NamedUnit in, const StatedCalendar& stated) {
  const std::optional<Period> period = in.unit.period;
  if (!period) {
    return invalid(
               "is not a calendar's period: use year, quarter, month or week, or give no calendar")
        .about(2);
  }
  RECKON_TRY(to, moment_of(a, *period, stated));
  RECKON_TRY(from, moment_of(b, *period, stated).about(1));
  return boundaries_crossed(stated.calendar, *period, to.date, from.date);
}

void list_difference_in(std::size_t row, auto& add, const char* name) {
  add(Scalar<difference, 2>{name, &units[row]});
  if (units[row].is_months() && units[row].period) {
    add(Scalar<difference_by, 3>{name, &units[row]});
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
  add(Scalar<datediff_in_calendar, 4>{"datediff"});
}

}  // namespace reckon::functions

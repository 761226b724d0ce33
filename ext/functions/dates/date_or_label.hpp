// A date argument of a function that takes a calendar. It may also be a label, which stays one
// until the calendar is known.
//
//   'FY2024-Q1' is 2023-10-01 in the calendar that starts in October
#pragma once

#include "date/calendar.hpp"
#include "functions/dates/calendar_parameters.hpp"
#include "functions/dates/parameters.hpp"

namespace reckon {

struct DateOrLabel {
  DateTime moment;
  bool is_label = false;
  Label label;
};

template <>
struct Parameter<DateOrLabel> {
  static bool short_cut(const Input& input, DateOrLabel& value) {
    return read_iso_datetime(input.text, value.moment);
  }
  static Result<DateOrLabel> read(const Input& input);
};

// Here a label means its last day, so even a week's must stay one.
struct LastDay : DateOrLabel {};

template <>
struct Parameter<LastDay> {
  static bool short_cut(const Input& input, LastDay& value) {
    return Parameter<DateOrLabel>::short_cut(input, value);
  }
  static Result<LastDay> read(const Input& input);
};

// `period` is that of the function which was called, and decides its default calendar.
Result<Date> start_of_label(Label label, Period period, StatedCalendar stated);

inline Result<DateTime> moment_of(const DateOrLabel& value, Period period,
                                  const StatedCalendar& stated) {
  if (!value.is_label) [[likely]] {
    return value.moment;
  }
  RECKON_TRY(start, start_of_label(value.label, period, stated));
  return DateTime{start};
}

// For a table, which takes its calendar in the argument of that place, such as "third".
inline Status check_has_calendar(const DateOrLabel& value, const StatedCalendar& stated,
                                 const char* place) {
  return value.is_label && value.label.fiscal && !stated.is_given
             ? invalid(
                   "is a fiscal label, which needs its calendar: pass one, such as 'starts oct', "
                   "as the {} argument",
                   place)
             : Status(success);
}

Result<Date> last_day_of(const LastDay& value, Period period, const StatedCalendar& stated);

}  // namespace reckon

// A date argument of a function that takes a calendar. It may also be a label, which stays one
// until the calendar is known.
//
//   'FY2024-Q1' is 2023-10-01 in the calendar that starts in October
#pragma once

#include <optional>

#include "date/calendar.hpp"
#include "functions/parameters.hpp"

namespace reckon {

struct DateOrLabel {
  DateTime moment;
  bool is_label = false;
  Label label;
};

Result<DateOrLabel> read_as(const Input& input, As<DateOrLabel> wanted);

inline bool read_by_short_cut(const Input& input, DateOrLabel& value) {
  return read_iso_datetime(input.text, value.moment);
}

constexpr Calendar calendar_for(Period period, const StatedCalendar& stated) {
  return stated.is_given ? stated.calendar : Calendar::default_for(period);
}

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

}  // namespace reckon

// The arguments of the functions that take a calendar. To them a date may also be a label that only
// the calendar can place.
//
//   Beside 10, 'FY2024-Q1' is 2023-10-01
#pragma once

#include <optional>

#include "date/calendar.hpp"
#include "typed/parameters.hpp"

namespace reckon {

struct DateOrLabel {
  DateTime moment;
  bool is_label = false;
  Label label;
};

Result<DateOrLabel> read_date_or_label(const Input& input);

inline Result<DateOrLabel> read_as(const Input& input, As<DateOrLabel> /*wanted*/) {
  if (DateTime moment; read_iso_datetime(input.text, moment)) [[likely]] {
    return DateOrLabel{moment, false, {}};
  }
  return detached(read_date_or_label(by_fields(input)));
}

constexpr Calendar calendar_for(Period period, const StatedCalendar& stated) {
  return stated.is_given ? stated.calendar : Calendar::default_for(period);
}

// For a function of that period.
Result<Date> start_of_label(Label label, Period period, StatedCalendar stated);

inline Result<DateTime> moment_of(const DateOrLabel& value, Period period,
                                  const StatedCalendar& stated) {
  if (!value.is_label) [[likely]] {
    return value.moment;
  }
  RECKON_TRY(start, start_of_label(by_fields(value.label), period, stated));
  return DateTime{start};
}

}  // namespace reckon

// Printing and reading a date by one of MySQL's formats.
#pragma once

#include "functions/dates/conversions.hpp"
#include "functions/dates/port_parameters.hpp"
#include "read/date/by_format.hpp"

namespace reckon::functions {

inline Result<FormattedDate> date_format(DateTime value, const DateFormat& format) {
  return FormattedDate{value, &format};
}

// A column of numbers or a typed literal counts as its text.
[[gnu::noinline]] inline Result<DateTime> unusual_str_to_date(const Input& x,
                                                              const DateFormat& format) {
  RECKON_TRY(value, value_of(x));
  TextBuffer<max_text_size> text;
  text << value;
  return read_cell(text.text(),
                   [&format](std::string_view cell) { return read_by_format(cell, format); });
}

inline Result<DateTime> str_to_date(const Unread& x, const DateFormat& format) {
  if (is_bare_text(x.input)) [[likely]] {
    if (const Result<DateTime> value = read_by_format(x.input.text, format)) [[likely]] {
      return *value;
    }
  }
  return unusual_str_to_date(x.input, format);
}

inline Result<DateTime> from_unixtime(const Unread& seconds) {
  return to_datetime<OnFailure::report>(seconds, {{}, Epoch::unix_seconds});
}

inline Result<FormattedDate> from_unixtime_in_format(const Unread& seconds,
                                                     const DateFormat& format) {
  RECKON_TRY(value, from_unixtime(seconds));
  return date_format(value, format);
}

void list_formats(auto& add) {
  add(Scalar<date_format, 2>{"date_format"});
  add(Scalar<str_to_date, 2>{"str_to_date"});
  add(Scalar<from_unixtime, 1>{"from_unixtime"});
  add(Scalar<from_unixtime_in_format, 2>{"from_unixtime"});
}

}  // namespace reckon::functions

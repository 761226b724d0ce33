// Takes a value as what a function wants. All text reaches the readers through here, so every
// function reads the same spellings and takes an empty CSV cell for NULL.
#pragma once

#include <cstdint>
#include <optional>

#include "base/result.hpp"
#include "base/text.hpp"
#include "date/epoch.hpp"
#include "date/read.hpp"
#include "decimal/read.hpp"
#include "typed/value.hpp"

namespace reckon {

// Blank, null, \N, NA or N/A, in any case. The text is already trimmed.
bool is_empty_cell(std::string_view text);

// Calls `read` with a STRING's text, trimmed. The result must not borrow from that text.
template <class Reader>
auto read_text(const Value& value, Reader read) {
  const String& string = *value.as<String>();
  if (!string.quotes_doubled) {
    return read(trim(string.text));
  }
  TextBuffer<max_text_size> plain;
  plain << value;
  return read(trim(plain.text()));
}

// Likewise, where a date or a number is wanted.
template <class Reader>
auto read_cell(const Value& value, Reader read) {
  return read_text(value, [&read](std::string_view text) -> decltype(read(text)) {
    if (is_empty_cell(text)) {
      return missing();
    }
    return read(text);
  });
}

// How to take a value that does not say it all itself.
struct DateReading {
  DateHints hints;
  std::optional<Epoch> epoch;  // Without one, the only numbers that are dates are Julian days.
};

Result<DateTime> as_datetime(const Value& value, const DateReading& how = {});
Result<TimeOfDay> as_time(const Value& value);
Result<Interval> as_interval(const Value& value);
Result<Decimal> as_decimal(const Value& value, DecimalMark mark = DecimalMark::unstated);
Result<double> as_real(const Value& value);
Result<std::int64_t> as_integer(const Value& value);

}  // namespace reckon

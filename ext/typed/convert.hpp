// Takes a value as what a function wants. All text reaches the readers through here, so every
// function reads the same spellings and takes an empty CSV cell for NULL.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "base/result.hpp"
#include "base/text.hpp"
#include "decimal/real.hpp"
#include "read/amount.hpp"
#include "read/datetime.hpp"
#include "read/epoch.hpp"
#include "read/iso.hpp"
#include "read/plain.hpp"
#include "typed/input.hpp"
#include "typed/value.hpp"

namespace reckon {

// Blank, null, \N, NA or N/A, in any case. The text is already trimmed.
inline bool is_empty_cell(std::string_view text) {
  const auto is = [text](std::string_view word) { return same_ignoring_case(text, word); };
  return text.empty() || is("null") || is("\\N") || is("NA") || is("N/A");
}

// Calls `read` with a STRING's text. The result must not borrow from that text.
template <class Reader>
auto read_untrimmed(const Value& value, Reader read) {
  const String& string = *value.as<String>();
  if (!string.quotes_doubled) {
    return read(string.text);
  }
  TextBuffer<max_text_size> plain;
  plain << value;
  return read(plain.text());
}

template <class Reader>
auto read_text(const Value& value, Reader read) {
  return read_untrimmed(value, [&read](std::string_view text) { return read(trim(text)); });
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
Result<Number> as_number(const Value& value, Room& room, DecimalMark mark = DecimalMark::unstated);
Result<double> as_real(const Value& value);
Result<std::int64_t> as_integer(const Value& value);

// The same from an argument, for the three that are read on every row. What a reader's short cut
// takes is no literal and no empty cell, so it need not become a Value first.

Result<DateTime> as_datetime_by_grammar(const Input& input, const DateReading& how);
Result<Number> as_number_by_grammar(const Input& input, DecimalMark mark);
Result<std::int64_t> as_integer_by_grammar(const Input& input);

// Leaves what a call returned behind, so that a short cut's value need not share its memory.
template <class T>
Result<T> detached(const Result<T>& result) {
  return result ? Result<T>(*result) : Result<T>(result.error());
}

inline constexpr DateReading plain_reading;

inline Result<DateTime> as_datetime(const Input& input, const DateReading& how = plain_reading) {
  if (DateTime moment; !how.hints.wall_clock && read_iso_datetime(input.text, moment)) [[likely]] {
    return moment;
  }
  return detached(as_datetime_by_grammar(by_fields(input), how));
}

inline Result<Number> as_number(const Input& input, DecimalMark mark = DecimalMark::unstated) {
  if (mark != DecimalMark::comma) {
    if (std::optional<SmallDecimal> number = read_plain_decimal(input.text)) [[likely]] {
      return *number;
    }
  }
  if (input.storage == Storage::integer) {
    return SmallDecimal{input.integer};
  }
  if (input.storage == Storage::real && std::isfinite(input.real)) {
    return shortest_decimal(input.real, *input.room);
  }
  return detached(as_number_by_grammar(by_fields(input), mark));
}

inline Result<std::int64_t> as_integer(const Input& input) {
  if (input.storage == Storage::integer) [[likely]] {
    return input.integer;
  }
  return detached(as_integer_by_grammar(by_fields(input)));
}

}  // namespace reckon

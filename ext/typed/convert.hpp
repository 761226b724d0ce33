// Takes a value as what a function wants, so that every function reads the same spellings.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "base/result.hpp"
#include "decimal/real.hpp"
#include "read/amount/amount.hpp"
#include "read/amount/short_cut.hpp"
#include "read/date/datetime.hpp"
#include "read/date/epoch.hpp"
#include "read/date/iso.hpp"
#include "typed/string.hpp"
#include "typed/value.hpp"
#include "value/input.hpp"

namespace reckon {

Result<DateTime> as_datetime(const Value& value, const DateReading& how = {});
Result<TimeOfDay> as_time(const Value& value);
Result<Interval> as_interval(const Value& value);
Result<Number> as_number(const Value& value, DecimalBuffer& buffer, AmountHints hints = {});
Result<Amount> as_amount(const Value& value, DecimalBuffer& buffer, AmountHints hints = {});
Result<double> as_real(const Value& value);
Result<std::int64_t> as_integer(const Value& value);

// The same from an argument. Dates and numbers are read on every row, so their usual spellings have
// short cuts. What those take is no literal and no empty cell, so it need not become a Value first.

Result<std::int64_t> as_integer(const Input& input);
Result<DateTime> as_datetime_by_grammar(const Input& input, const DateReading& how);
Result<Number> as_number_by_grammar(const Input& input, AmountHints hints);

inline constexpr DateReading plain_reading;

inline Result<DateTime> as_datetime(const Input& input, const DateReading& how = plain_reading) {
  Result<DateTime> moment = DateTime{};
  if (how.hints.wall_clock || !read_iso_datetime(input.text, *moment)) [[unlikely]] {
    moment = as_datetime_by_grammar(input, how);
  }
  return moment;
}

// Plain text with a point, an integer or a finite real.
inline bool read_usual_number(const Input& input, Number& number) {
  if (const std::optional<SmallDecimal> plain = read_plain_decimal(input.text)) [[likely]] {
    number = *plain;
  } else if (input.storage == Storage::integer) {
    number = SmallDecimal{input.integer};
  } else if (input.storage == Storage::real && std::isfinite(input.real)) {
    number = shortest_decimal(input.real, *input.buffer);
  } else {
    return false;
  }
  return true;
}

inline Result<Number> as_number(const Input& input, AmountHints hints = {}) {
  Result<Number> number = Number();
  if (hints.mark == DecimalMark::comma || !read_usual_number(input, *number)) [[unlikely]] {
    number = as_number_by_grammar(input, hints);
  }
  return number;
}

}  // namespace reckon

// Takes a value as what a function wants, so that every function reads the same spellings.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "base/result.hpp"
#include "decimal/real.hpp"
#include "read/amount.hpp"
#include "read/datetime.hpp"
#include "read/epoch.hpp"
#include "read/iso.hpp"
#include "read/plain.hpp"
#include "typed/cell.hpp"
#include "typed/input.hpp"
#include "typed/value.hpp"

namespace reckon {

Result<DateTime> as_datetime(const Value& value, const DateReading& how = {});
Result<TimeOfDay> as_time(const Value& value);
Result<Interval> as_interval(const Value& value);
Result<Number> as_number(const Value& value, Room& room, AmountHints hints = {});
Result<double> as_real(const Value& value);
Result<std::int64_t> as_integer(const Value& value);

// The same from an argument, for the three that are read on every row. What a reader's short cut
// takes is no literal and no empty cell, so it need not become a Value first.

Result<DateTime> as_datetime_by_grammar(const Input& input, const DateReading& how);
Result<Number> as_number_by_grammar(const Input& input, AmountHints hints);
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

inline Result<Number> as_number(const Input& input, AmountHints hints = {}) {
  if (hints.mark != DecimalMark::comma) {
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
  return detached(as_number_by_grammar(by_fields(input), hints));
}

inline Result<std::int64_t> as_integer(const Input& input) {
  if (input.storage == Storage::integer) [[likely]] {
    return input.integer;
  }
  return detached(as_integer_by_grammar(by_fields(input)));
}

}  // namespace reckon

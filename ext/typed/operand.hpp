// Recognises the type of plain text from the text itself: '10' is a STRING, '10.50' a
// DECIMAL(38,2), '2023-07-13' a DATE and '1 quarter' an INTERVAL MONTH.
#pragma once

#include <optional>

#include "base/result.hpp"
#include "read/iso.hpp"
#include "read/plain.hpp"
#include "typed/input.hpp"
#include "typed/value.hpp"

namespace reckon {

Result<Value> recognise_by_grammar(const Input& input);

// What no reader's short cut takes goes to `by_grammar`, which may remember a constant's value.
template <class Reader>
Result<Value> recognise(const Input& input, Reader by_grammar) {
  if (std::optional<SmallDecimal> number = read_plain_decimal(input.text)) {
    if (number->scale == 0) {
      return String{input.text, false, true, number->coefficient};
    }
    return Number(*number);
  }
  if (DateTime moment; read_iso_datetime(input.text, moment)) {
    return moment;
  }
  if (input.storage == Storage::integer) {
    return input.integer;
  }
  if (input.storage == Storage::real) {
    return input.real;
  }
  return by_grammar(input);
}

inline Result<Value> recognise(const Input& input) {
  return recognise(input, recognise_by_grammar);
}

// A STRING, read as whatever an operand of that kind needs beside it. Other values are unchanged.
Result<Value> read_beside(const Value& value, Kind other, Room& room);

}  // namespace reckon

// Recognises the type of plain text from the text itself: '10' is a STRING, '10.50' a
// DECIMAL(38,2), '2023-07-13' a DATE and '1 quarter' an INTERVAL MONTH.
#pragma once

#include <memory>
#include <optional>

#include "base/result.hpp"
#include "read/amount/short_cut.hpp"
#include "read/date/iso.hpp"
#include "read/interval/interval.hpp"
#include "typed/literal.hpp"
#include "typed/value.hpp"
#include "value/input.hpp"

namespace reckon {

Result<Value> recognise_by_grammar(const Input& input);

// Returns false for what it leaves to the grammar. The operand is made in its place, since a copy
// would wait for each field to be stored. That is worth 0.3 on the benchmark's typed_sub.
inline bool recognise_by_short_cut(const Input& input, Value& operand) {
  if (const std::optional<SmallDecimal> number = read_plain_decimal(input.text)) {
    if (number->scale == 0) {
      std::construct_at(&operand, String{input.text, false, true, number->coefficient});
    } else {
      std::construct_at(&operand, Number(*number));
    }
  } else if (DateTime moment; read_iso_datetime(input.text, moment)) {
    std::construct_at(&operand, moment);
  } else if (input.storage == Storage::integer) {
    std::construct_at(&operand, input.integer);
  } else if (input.storage == Storage::real) {
    std::construct_at(&operand, input.real);
  } else if (input.text.ends_with('\'')) {
    return read_printed_decimal(input.text, operand);
  } else if (Interval interval;
             input.text.starts_with('I') && read_printed_interval(input.text, interval)) {
    std::construct_at(&operand, interval);
  } else {
    return false;
  }
  return true;
}

// A STRING, read as whatever an operand of that kind needs beside it. Other values are unchanged.
Result<Value> read_beside(const Value& value, Kind other, DecimalBuffer& buffer);

}  // namespace reckon

// What the typed arithmetic takes.
#pragma once

#include "functions/keywords.hpp"
#include "functions/parameter.hpp"
#include "read/interval/interval.hpp"
#include "typed/convert.hpp"
#include "typed/operand.hpp"

namespace reckon {

// An operand such as '3 days' is as often constant as an option is.
template <>
struct Parameter<Value> : Option {
  static bool short_cut(const Input& input, Value& operand) {
    return recognise_by_short_cut(input, operand);
  }
  static Result<Value> read(const Input& input) { return recognise_by_grammar(input); }
  static bool borrows(const Value& operand) { return operand.borrows(); }
};

template <>
struct Parameter<Interval> {
  static bool short_cut(const Input& input, Interval& interval) {
    return input.text.starts_with('I') && read_printed_interval(input.text, interval);
  }
  static Result<Interval> read(const Value& value) { return as_interval(value); }
};

template <>
struct Parameter<Type> : Option {
  static Result<Type> read(const Value& value) { return read_word(value, read_type); }
};

}  // namespace reckon

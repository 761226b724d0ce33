// The numbers that the exact functions take, and the options for reading and rounding them.
#pragma once

#include <optional>

#include "functions/parameter.hpp"
#include "typed/convert.hpp"

namespace reckon {

template <>
struct Parameter<Number> {
  static bool short_cut(const Input& input, Number& number) {
    return read_usual_number(input, number);
  }
  static Result<Number> read(const Input& input) { return as_number_by_grammar(input, {}); }
};

struct Scale {
  std::optional<int> digits;
};

template <>
struct Parameter<Scale> : Option, Omittable {
  static bool short_cut(const Input& input, Scale& scale) {
    scale.digits = static_cast<int>(input.integer);
    return input.storage == Storage::integer && input.integer >= 0 &&
           input.integer <= max_precision;
  }
  static Result<Scale> read(const Value& value);
};

template <>
struct Parameter<AmountHints> : Option, Omittable {
  static Result<AmountHints> read(const Value& value);
};

// The second of two arguments to to_decimal.
struct ScaleOrMark {
  Scale scale;
  AmountHints hints;
};

template <>
struct Parameter<ScaleOrMark> : Option {
  static bool short_cut(const Input& input, ScaleOrMark& given) {
    return Parameter<Scale>::short_cut(input, given.scale);
  }
  static Result<ScaleOrMark> read(const Value& value);
};

template <>
struct Parameter<Rounding> : Option, Omittable {
  static Result<Rounding> read(const Value& value);
};

// The second argument of typed_round.
struct RoundTo {
  int scale = 0;
  Number step;  // Unless it is zero, the result is a multiple of this instead.
};

template <>
struct Parameter<RoundTo> : Omittable {
  static bool short_cut(const Input& input, RoundTo& to) {
    to.scale = static_cast<int>(input.integer);
    return input.storage == Storage::integer && input.integer >= 0 &&
           input.integer <= max_precision;
  }
  static Result<RoundTo> read(const Input& input);
};

// From the number that was read from that argument.
Result<RoundTo> round_to_of(const Number& number, const Input& input);

struct MaxDigits {
  int count = default_max_digits;
};

template <>
struct Parameter<MaxDigits> : Option, Omittable {
  static Result<MaxDigits> read(const Value& value);
};

}  // namespace reckon

// typed_format: a number as text for people.
#pragma once

#include <optional>

#include "decimal/pattern.hpp"
#include "functions/definition.hpp"
#include "functions/exact/parameters.hpp"
#include "value/answer.hpp"

namespace reckon {

// Whether a real keeps its noise depends on the pattern.
struct NumberToShow {
  Number number;
  std::optional<double> real;
};

template <>
struct Parameter<NumberToShow> {
  static bool short_cut(const Input& input, NumberToShow& x) {
    x.real = input.storage == Storage::real ? std::optional{input.real} : std::nullopt;
    return read_usual_number(input, x.number);
  }
  static Result<NumberToShow> read(const Input& input);
};

template <>
struct Parameter<Pattern> : LongOption {
  static Result<Pattern> read(const Value& value);
};

namespace functions {

Answer typed_format(const NumberToShow& x, const Pattern& pattern);

void list_format(auto& add) { add(Scalar<typed_format, 2>{"typed_format"}); }

}  // namespace functions
}  // namespace reckon

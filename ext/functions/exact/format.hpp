// typed_format: a number as text for people.
#pragma once

#include "decimal/pattern.hpp"
#include "functions/definition.hpp"
#include "functions/exact/parameters.hpp"
#include "typed/answer.hpp"

namespace reckon {

template <>
struct Parameter<Pattern> : Option {
  static Result<Pattern> read(const Value& value);
};

namespace functions {

Answer typed_format(const Number& number, const Pattern& pattern);

void list_format(auto& add) { add(Scalar<typed_format, 2>{"typed_format"}); }

}  // namespace functions
}  // namespace reckon

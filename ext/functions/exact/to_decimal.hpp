// to_decimal: an amount as clean text.
#pragma once

#include "functions/definition.hpp"
#include "functions/exact/parameters.hpp"
#include "functions/try.hpp"
#include "value/answer.hpp"

namespace reckon::functions {

template <OnFailure Policy>
Answer to_decimal(const Unread& x, Scale scale, AmountHints hints) {
  Result<Number> number = as_number(x.input, hints);
  if (!number) {
    return refusal<Policy>(number.error());
  }
  Number scaled = at_scale(*number, scale.digits.value_or(number->scale()), *x.input.buffer);
  if (scaled.is_longer_than(max_precision)) {
    return refusal<Policy>(
        invalid("is out of range: at that scale it has over {} digits", max_precision));
  }
  return scaled;
}

template <OnFailure Policy>
Answer to_decimal_with_either(const Unread& x, ScaleOrMark given) {
  return to_decimal<Policy>(x, given.scale, given.hints);
}

void list_to_decimal(auto& add) {
  add(Scalar<to_decimal<OnFailure::report>, 1, 3>{"to_decimal"});
  add(Scalar<to_decimal_with_either<OnFailure::report>, 2>{"to_decimal"});
  add(Scalar<to_decimal<OnFailure::give_null>, 1, 3>{"try_to_decimal"});
  add(Scalar<to_decimal_with_either<OnFailure::give_null>, 2>{"try_to_decimal"});
}

}  // namespace reckon::functions

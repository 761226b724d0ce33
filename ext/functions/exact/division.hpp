// Division and rounding. Each computes exactly, rounds once and gives text.
//
//   30.00 / 7 at scale 2 is 4.29
#pragma once

#include "decimal/number.hpp"
#include "functions/definition.hpp"
#include "functions/exact/parameters.hpp"
#include "value/answer.hpp"

namespace reckon::functions {

inline Answer within_limit(const Number& result) {
  if (result.is_longer_than(max_precision)) {
    return too_many_digits();
  }
  return result;
}

// Missing if b is zero. By default it has four more fraction digits than a, as in Doris and MySQL.
inline Answer typed_div(const Number& a, const Number& b, Scale scale, Rounding rounding) {
  if (b.sign() == 0) {
    return missing();
  }
  DecimalBuffer buffer;
  return within_limit(divide(a, b, scale.digits.value_or(a.scale() + 4), rounding, buffer));
}

inline Number rounded(const Number& number, const RoundTo& to, Rounding rounding,
                      DecimalBuffer& buffer) {
  return to.step.sign() == 0
             ? at_scale(number, to.scale, buffer, rounding)
             : multiply(divide(number, to.step, 0, rounding, buffer), to.step, buffer);
}

inline Answer typed_round(const Number& number, const RoundTo& to, Rounding rounding) {
  DecimalBuffer buffer;
  return within_limit(rounded(number, to, rounding, buffer));
}

void list_division(auto& add) {
  add(Scalar<typed_div, 2, 3, 4>{"typed_div"});
  add(Scalar<typed_round, 1, 2, 3>{"typed_round"});
}

}  // namespace reckon::functions

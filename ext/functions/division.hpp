// Division, rounding and printing. Each computes exactly, rounds once and gives text.
//
//   30.00 / 7 at scale 2 is 4.29, and its seven shares are 4.29 4.28 4.29 4.28 4.29 4.28 4.29
#pragma once

#include "decimal/number.hpp"
#include "functions/definition.hpp"
#include "functions/mean.hpp"
#include "functions/sum.hpp"
#include "typed/answer.hpp"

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

inline Answer typed_avg(const Number& total, const Number& count, Scale scale) {
  return typed_div(total, count, scale, {});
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

// The rounded part of the total up to this row, less that up to the row before. So the parts of
// all the rows add up to the total. Missing if the whole is zero.
Answer typed_share(const Number& total, const Number& weight, const Number& running,
                   const Number& whole, Scale scale);

Answer typed_format(const Number& number, const Input& pattern);

void list_division(auto& add) {
  add(InnerScalar<typed_div, 2, 3, 4>{"typed_div"});
  add(Window<Mean<Sum, typed_avg>, 1, 2>{"typed_avg"});
  add(InnerScalar<typed_round, 1, 2, 3>{"typed_round"});
  add(InnerScalar<typed_share, 5>{"typed_share"});
  add(Scalar<typed_format, 2>{"typed_format"});
}

}  // namespace reckon::functions

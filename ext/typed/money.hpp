// Division, rounding and printing. Each computes exactly, rounds once and gives text.
//
//   30.00 / 7 at scale 2 is 4.29, and its seven shares are 4.29 4.28 4.29 4.28 4.29 4.28 4.29
#pragma once

#include "decimal/number.hpp"
#include "typed/answer.hpp"
#include "typed/parameters.hpp"

namespace reckon {

inline Answer within_limit(const Number& result) {
  if (result.is_longer_than(max_precision)) {
    return too_many_digits();
  }
  return result;
}

// Missing if b is zero. By default it has four more fraction digits than a, as in Doris and MySQL.
inline Answer quotient(const Number& a, const Number& b, Scale scale, Rounding rounding) {
  if (b.sign() == 0) {
    return missing();
  }
  Room room;
  return within_limit(divide(a, b, scale.digits.value_or(a.scale() + 4), rounding, room));
}

inline Answer rounded(const Number& number, const RoundTo& to, Rounding rounding) {
  Room room;
  if (to.step.sign() == 0) {
    return within_limit(at_scale(number, to.scale, room, rounding));
  }
  return within_limit(multiply(divide(number, to.step, 0, rounding, room), to.step, room));
}

// The rounded part of the total up to this row, less that up to the row before. So the parts of
// all the rows add up to the total. Missing if the whole is zero.
Answer share(const Number& total, const Number& weight, const Number& running, const Number& whole,
             Scale scale);

Answer formatted(const Number& number, const Input& pattern);

}  // namespace reckon

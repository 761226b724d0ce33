// Splits a total so that the parts add up to it. A part is the rounded share of all the weights up
// to its own, less that of the weights before it.
//
//   The seven shares of 30.00 are 4.29 4.28 4.29 4.28 4.29 4.28 4.29
#pragma once

#include "decimal/number.hpp"

namespace reckon {

// Only such a total can be split at that scale.
inline bool needs_no_rounding(const Number& total, int scale) {
  DecimalBuffer buffer;
  return total.scale() <= scale || compare(at_scale(total, scale, buffer), total) == 0;
}

// The part of the total for the weights from `before` to `through`, out of `whole`, which is not
// zero. Each end is rounded half away from zero.
inline Number share_between(const Number& total, const Number& before, const Number& through,
                            const Number& whole, int scale, DecimalBuffer& buffer) {
  const auto share_of = [&](const Number& weights, DecimalBuffer& its_buffer) {
    return divide(multiply(total, weights, its_buffer), whole, scale, {}, its_buffer);
  };
  DecimalBuffer other_buffer;
  const Number earlier = share_of(before, other_buffer);
  return add(share_of(through, buffer), earlier, -1, buffer);
}

}  // namespace reckon

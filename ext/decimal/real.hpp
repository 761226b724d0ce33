// Between doubles and decimals. A double counts as the shortest decimal that reads back as it, so
// 0.1 is 0.1, and not the binary fraction nearby.
#pragma once

#include <array>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <optional>

#include "base/writer.hpp"
#include "decimal/number.hpp"

namespace reckon {

// The decimal of that scale which reads back as the double, if there is one of up to 15 digits. No
// two of those are the same double, so without its trailing zeros it is the shortest.
inline std::optional<std::int64_t> coefficient_at(double value, int scale) {
  const auto one = static_cast<double>(power_of_ten(scale));
  const double scaled = value * one;
  // The x87 would round the division twice.
  if (FLT_EVAL_METHOD > 1 || !(std::fabs(scaled) < 1e15)) {
    return std::nullopt;
  }
  const auto coefficient = static_cast<std::int64_t>(scaled + std::copysign(0.5, scaled));
  return static_cast<double>(coefficient) / one == value ? std::optional{coefficient}
                                                         : std::nullopt;
}

Number search_shortest_decimal(double value, DecimalBuffer& buffer);

// The double is finite.
inline Number shortest_decimal(double value, DecimalBuffer& buffer) {
  if (std::optional<std::int64_t> cents = coefficient_at(value, 2)) {
    const int zeros = static_cast<int>(*cents % 10 == 0) + static_cast<int>(*cents % 100 == 0);
    const std::array<std::int64_t, 3> shortened{*cents, *cents / 10, *cents / 100};
    return SmallDecimal{shortened[static_cast<unsigned>(zeros)], 2 - zeros};
  }
  return search_shortest_decimal(value, buffer);
}

// The nearest double, which is infinite for a number that is too large.
double nearest_real(Number value);

// Writes its shortest decimal, with an exponent only if it is very large or very small.
struct Real {
  double value = 0;
};

Writer& operator<<(Writer& out, Real real);

}  // namespace reckon

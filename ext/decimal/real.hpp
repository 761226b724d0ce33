// Between doubles and decimals. A double counts as the shortest decimal that reads back as it, so
// 0.1 is 0.1, and not the binary fraction nearby.
#pragma once

#include <array>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <optional>

#include "base/writer.hpp"
#include "decimal/binary.hpp"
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

// In a form that has no trailing zero after its point.
inline SmallDecimal of_cents(std::int64_t cents) {
  const int zeros = static_cast<int>(cents % 10 == 0) + static_cast<int>(cents % 100 == 0);
  const std::array<std::int64_t, 3> shortened{cents, cents / 10, cents / 100};
  return {shortened[static_cast<unsigned>(zeros)], 2 - zeros};
}

SmallDecimal without_trailing_zeros(SmallDecimal value);

// The size is that of some double.
Number number_of(Scientific size, bool negative, DecimalBuffer& buffer);

Number search_shortest_decimal(double value, DecimalBuffer& buffer);

// The double is finite.
inline Number shortest_decimal(double value, DecimalBuffer& buffer) {
  const std::optional<std::int64_t> cents = coefficient_at(value, 2);
  return cents ? of_cents(*cents) : search_shortest_decimal(value, buffer);
}

// The double nearest to a / b, which is infinite if that is too large. b is not zero. A quotient of
// zero has no sign.
double nearest_real(const Number& a, const Number& b);

inline double nearest_real(const Number& value) {
  // Both sides of this division are exact, so it is the only rounding.
  if (const SmallDecimal* small = value.small();
      FLT_EVAL_METHOD <= 1 && small != nullptr && magnitude(small->coefficient) <= 1ULL << 53) {
    return static_cast<double>(small->coefficient) /
           static_cast<double>(power_of_ten(small->scale));
  }
  return nearest_real(value, SmallDecimal{1});
}

// Writes its shortest decimal, with an exponent only if it is very large or very small.
struct Real {
  double value = 0;
};

Writer& operator<<(Writer& out, Real real);

}  // namespace reckon

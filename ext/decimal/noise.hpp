// Floating-point arithmetic leaves noise in a real's last digits. Below 10^13, a real whose
// shortest decimal, rounded to 15 digits, ends in 0 counts as that rounded decimal.
//
//   0.30000000000000004 is 0.3, but 0.3333333333333333 keeps all its digits
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "decimal/real.hpp"

namespace reckon {

// A real holds every decimal of this many digits, so with this many before the point it holds
// cents.
inline constexpr int real_digits = 15;
inline constexpr int whole_digits_with_cents = real_digits - 2;

// The decimal of that scale and up to 14 digits, if the real is so near it that the rule must give
// it. Half a 15th digit is at least 5e-16 of a number. The product here and the shortest decimal
// each stray by up to 1.2e-16, which leaves the margin below.
inline std::optional<std::int64_t> coefficient_near(double value, int scale) {
  const double scaled = value * static_cast<double>(power_of_ten(scale));
  if (!(std::fabs(scaled) < 1e14)) {
    return std::nullopt;
  }
  const auto coefficient = static_cast<std::int64_t>(scaled + std::copysign(0.5, scaled));
  const double gap = std::fabs(scaled - static_cast<double>(coefficient));
  return gap <= 2.5e-16 * std::fabs(scaled) ? std::optional{coefficient} : std::nullopt;
}

Number search_without_noise(double value, DecimalBuffer& buffer);

// The real is finite. The result has no trailing zero after its point.
inline Number without_noise(double value, DecimalBuffer& buffer) {
  const std::optional<std::int64_t> cents = coefficient_near(value, 2);
  return cents ? of_cents(*cents) : search_without_noise(value, buffer);
}

}  // namespace reckon

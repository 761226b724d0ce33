// A decimal that fits one 64-bit integer, as nearly every amount does. An operation gives nothing
// if its result would not fit, and number.hpp then turns to Decimal.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "base/checked.hpp"
#include "base/digits.hpp"
#include "base/flatten.hpp"
#include "base/print.hpp"
#include "decimal/rounding.hpp"

namespace reckon {

// coefficient / 10^scale
struct SmallDecimal {
  std::int64_t coefficient = 0;
  int scale = 0;  // [0, 18]

  // Returns whether it still fits.
  bool widen_to(int larger_scale) {
    auto widened = checked_mul(coefficient, power_of_ten(larger_scale - scale));
    *this = {widened.value_or(0), larger_scale};
    return widened.has_value();
  }
};

// a + b or a - b, by the sign, at the larger scale.
inline std::optional<SmallDecimal> add(SmallDecimal a, SmallDecimal b, int sign) {
  const int scale = std::max(a.scale, b.scale);
  if (a.scale != b.scale && !(a.widen_to(scale) && b.widen_to(scale))) {
    return std::nullopt;
  }
  auto sum = sign > 0 ? checked_add(a.coefficient, b.coefficient)
                      : checked_sub(a.coefficient, b.coefficient);
  return sum ? std::optional{SmallDecimal{*sum, scale}} : std::nullopt;
}

inline std::optional<SmallDecimal> multiply(SmallDecimal a, SmallDecimal b) {
  auto product = checked_mul(a.coefficient, b.coefficient);
  const int scale = a.scale + b.scale;
  return product && scale <= int64_digits ? std::optional{SmallDecimal{*product, scale}}
                                          : std::nullopt;
}

// a / b at that scale. b is not zero.
inline std::optional<SmallDecimal> divide(SmallDecimal a, SmallDecimal b, int scale,
                                          Rounding rounding) {
  const int shift = scale + b.scale - a.scale;
  if (scale > int64_digits || shift > int64_digits) {
    return std::nullopt;
  }
  auto dividend = checked_mul(a.coefficient, power_of_ten(std::max(shift, 0)));
  auto divisor = checked_mul(b.coefficient, power_of_ten(std::max(-shift, 0)));
  if (!dividend || !divisor || *dividend == INT64_MIN) {
    return std::nullopt;
  }
  const std::uint64_t unit = magnitude(*divisor);
  const auto size = static_cast<std::int64_t>(magnitude(*dividend) / unit);
  const std::uint64_t rest = magnitude(*dividend) % unit;
  const bool negative = (*dividend < 0) != (*divisor < 0);
  const bool away = rounding.moves_away(rest_of(rest != 0, 2 * rest >= unit, 2 * rest > unit),
                                        negative, size % 2 != 0);
  return SmallDecimal{(size + static_cast<int>(away)) * (1 - 2 * static_cast<int>(negative)),
                      scale};
}

// Pads with zeros, or rounds.
inline std::optional<SmallDecimal> at_scale(SmallDecimal value, int scale, Rounding rounding = {}) {
  if (scale < value.scale) {
    return divide(value, {1}, scale, rounding);
  }
  return scale <= int64_digits && value.widen_to(scale) ? std::optional{value} : std::nullopt;
}

// Out of line, since many functions may give a decimal.
[[gnu::noinline]] RECKON_FLATTEN inline char* print(char* out, SmallDecimal value) {
  *out = '-';
  out += static_cast<int>(value.coefficient < 0);
  const std::uint64_t size = magnitude(value.coefficient);
  // Cents are worth their own way: 0.1 on the benchmark's typed_sub of either sign.
  if (value.scale == 2) {
    out = print_number(out, size / 100);
    *out = '.';
    return print_two_digits(out + 1, static_cast<int>(size % 100));
  }
  out = print_number(out, size, value.scale + 1);
  if (value.scale == 0) {
    return out;
  }
  // The fraction's digits move up one byte to make room for the point.
  char* const point = out - value.scale;
  if (value.scale <= 8) {
    print_digits(point + 1, size % 100'000'000, value.scale);
  } else {
    std::copy_backward(point, out, out + 1);
  }
  *point = '.';
  return out + 1;
}

}  // namespace reckon

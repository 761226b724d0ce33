// The fast path for decimals: plain text of up to 18 digits, in one 64-bit integer.
//
//   [ '-' ] digits [ '.' digits ]
//
// Nothing here fails: whatever it declines goes to Decimal, which gives the same answers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/checked.hpp"
#include "base/digits.hpp"
#include "base/print.hpp"

namespace reckon {

// coefficient / 10^scale
struct SmallDecimal {
  std::int64_t coefficient = 0;
  int scale = 0;  // [0, 18]
};

inline std::optional<SmallDecimal> read_small_decimal(std::string_view text) {
  const bool negative = text.starts_with('-');
  text.remove_prefix(static_cast<std::size_t>(negative));
  if (text.empty() || text.size() > int64_digits) {
    return std::nullopt;
  }
  std::int64_t coefficient = 0;
  std::size_t scale = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_digit(text[i])) {
      coefficient = coefficient * 10 + (text[i] - '0');
    } else if (text[i] == '.' && scale == 0 && i != 0 && i + 1 != text.size()) {
      scale = text.size() - i - 1;
    } else {
      return std::nullopt;
    }
  }
  return SmallDecimal{negative ? -coefficient : coefficient, static_cast<int>(scale)};
}

// a + b or a - b, by the sign, at the larger scale.
inline std::optional<SmallDecimal> add(SmallDecimal a, SmallDecimal b, int sign) {
  const int scale = std::max(a.scale, b.scale);
  const auto left = checked_mul(a.coefficient, power_of_ten(scale - a.scale));
  const auto right = checked_mul(b.coefficient, power_of_ten(scale - b.scale) * sign);
  const auto sum = left && right ? checked_add(*left, *right) : std::nullopt;
  return sum ? std::optional{SmallDecimal{*sum, scale}} : std::nullopt;
}

inline std::optional<SmallDecimal> multiply(SmallDecimal a, SmallDecimal b) {
  const auto product = checked_mul(a.coefficient, b.coefficient);
  const int scale = a.scale + b.scale;
  return product && scale <= int64_digits ? std::optional{SmallDecimal{*product, scale}}
                                          : std::nullopt;
}

inline char* print(char* out, const SmallDecimal& value) {
  *out = '-';
  out += static_cast<int>(value.coefficient < 0);
  const std::uint64_t size = magnitude(value.coefficient);
  if (value.scale == 0) {
    return print_number(out, size);
  }
  const auto one = static_cast<std::uint64_t>(power_of_ten(value.scale));
  char* const point = print_number(out, size / one);
  // A leading 1 keeps the fraction's zeros, and the point takes its place.
  out = print_number(point, one + size % one);
  *point = '.';
  return out;
}

}  // namespace reckon

// The fast path for decimals: plain text of up to 18 digits, in one 64-bit integer.
//
//   [ '-' ] digits [ '.' digits ]
//
// Nothing here fails: whatever it declines goes to Decimal, which gives the same answers.
#pragma once

#include <algorithm>
#include <bit>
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

  // Returns whether it still fits.
  bool widen_to(int larger_scale) {
    const auto widened = checked_mul(coefficient, power_of_ten(larger_scale - scale));
    *this = {widened.value_or(0), larger_scale};
    return widened.has_value();
  }
};

namespace plain {

// Both readers take the text without its sign.

inline std::optional<SmallDecimal> read_by_bytes(std::string_view text) {
  if (text.empty() || text.size() > int64_digits) {
    return std::nullopt;
  }
  SmallDecimal value;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_digit(text[i])) {
      value.coefficient = value.coefficient * 10 + (text[i] - '0');
    } else if (text[i] == '.' && value.scale == 0 && i != 0 && i + 1 != text.size()) {
      value.scale = static_cast<int>(text.size() - i - 1);
    } else {
      return std::nullopt;
    }
  }
  return value;
}

inline Word four_values(const char* text) { return load_word<4>(text) ^ zero_digits >> 32; }

// For 4 to 16 bytes with a point among the last eight, which is how money looks. Amounts vary in
// length, so a loop over their bytes would end in a mispredicted branch on most rows.
inline std::optional<SmallDecimal> read_by_words(std::string_view text) {
  if (text.size() < 4 || text.size() > 16) {
    return std::nullopt;
  }
  // The digit values, right-aligned in two words, from loads that overlap rather than overrun.
  const char* const first = text.data();
  const auto size = static_cast<int>(text.size());
  const int in_low = std::min(size, 8);
  const int half_gap = 4 * (8 - (size - in_low));  // Shifted twice, as 64 is too far.
  Word low = four_values(first + size - in_low) << (8 * (8 - in_low)) |
             four_values(first + size - 4) << 32;
  Word high = (four_values(first) | four_values(first + in_low - 4) << 32) << half_gap << half_gap;
  const int point = std::countr_zero(any_not_digit(low) | Word{1} << 63) / 8;
  const int scale = 7 - point;
  if (scale == 0 || scale == size - 1 || byte_at(low, point) != ('.' ^ '0')) {
    return std::nullopt;
  }
  // Close the gap: the digits before the point move up one byte.
  const Word fraction = ~Word{0xFF} << (8 * point);
  low = (low & fraction) | (low << 8 & ~fraction) | high >> 56;
  high <<= 8;
  if ((any_not_digit(low) | any_not_digit(high)) != 0) {
    return std::nullopt;
  }
  return SmallDecimal{static_cast<std::int64_t>(join_digits(high) * 100'000'000 + join_digits(low)),
                      scale};
}

}  // namespace plain

inline std::optional<SmallDecimal> read_small_decimal(std::string_view text) {
  const int negative = static_cast<int>(text.starts_with('-'));
  text.remove_prefix(static_cast<std::size_t>(negative));
  std::optional<SmallDecimal> value = plain::read_by_words(text);
  if (!value) [[unlikely]] {
    value = plain::read_by_bytes(text);
  }
  if (value) {
    value->coefficient *= 1 - 2 * negative;
  }
  return value;
}

// a + b or a - b, by the sign, at the larger scale.
inline std::optional<SmallDecimal> add(SmallDecimal a, SmallDecimal b, int sign) {
  const int scale = std::max(a.scale, b.scale);
  if (a.scale != b.scale && !(a.widen_to(scale) && b.widen_to(scale))) {
    return std::nullopt;
  }
  const auto sum = sign > 0 ? checked_add(a.coefficient, b.coefficient)
                            : checked_sub(a.coefficient, b.coefficient);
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

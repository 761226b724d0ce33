// The fast path for decimals: plain text of up to 18 digits, in one 64-bit integer.
//
//   [ '-' ] digits [ '.' digits ]
//
// Nothing here fails: whatever it declines goes to Decimal, which gives the same answers.
#pragma once

#include <algorithm>
#include <cstddef>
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

inline Word four_values(const char* text) { return load_word<4>(text) ^ zero_digits >> 32; }

inline std::int64_t number_of(Word high, Word low) {
  const std::uint64_t number = join_digits(high) * 100'000'000 + join_digits(low);
  return (any_not_digit(high) | any_not_digit(low)) == 0 ? static_cast<std::int64_t>(number) : -1;
}

// The number in the first `count` bytes, 1 to 16, or -1 if they are not all digits. Whole parts
// vary in length, so a loop over their bytes would end in a mispredicted branch on most rows.
// Instead the loads overlap, and a shift drops whatever follows the digits.
inline std::int64_t read_whole(std::string_view text, std::size_t count) {
  const char* const first = text.data();
  if (count > 8) {
    return number_of((load_word(first) ^ zero_digits) << (8 * (16 - count)),
                     load_word(first + count - 8) ^ zero_digits);
  }
  if (text.size() < 4) {  // which leaves room for one digit before the point
    return is_digit(*first) ? *first - '0' : -1;
  }
  const std::size_t second = std::min<std::size_t>(text.size(), 8) - 4;
  const Word values = four_values(first) | four_values(first + second) << (8 * second);
  return number_of(0, values << (8 * (8 - count)));
}

}  // namespace plain

inline std::optional<SmallDecimal> read_small_decimal(std::string_view text) {
  if (text.empty()) {
    return std::nullopt;
  }
  // 1 for a minus. As a comparison it compiles to a branch, and a ledger's signs are random.
  const auto negative = static_cast<std::int64_t>(((load_word<1>(text.data()) ^ '-') - 1) >> 63);
  text.remove_prefix(static_cast<std::size_t>(negative));
  if (text.empty() || text.size() > int64_digits) {
    return std::nullopt;
  }
  // From the end, because a column nearly always has one scale.
  std::int64_t size = 0;
  std::int64_t place = 1;
  std::size_t unread = text.size();
  for (; unread != 0 && is_digit(text[unread - 1]); --unread, place *= 10) {
    size += (text[unread - 1] - '0') * place;
  }
  int scale = 0;
  if (unread != 0) {
    scale = static_cast<int>(text.size() - unread);
    const bool has_point = text[unread - 1] == '.' && unread > 1 && scale > 0;
    const std::int64_t whole = has_point ? plain::read_whole(text, unread - 1) : -1;
    if (whole < 0) {
      return std::nullopt;
    }
    size += whole * place;
  }
  return SmallDecimal{(size ^ -negative) + negative, scale};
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

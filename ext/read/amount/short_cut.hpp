// The amount reader's short cut: plain text of up to 18 bytes, into one 64-bit integer.
//
//   [ '-' ] digits [ '.' digits ]
//
// It has no errors of its own: what it declines is left to the whole grammar.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/digits.hpp"
#include "base/text.hpp"
#include "decimal/small.hpp"

namespace reckon {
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

inline std::optional<SmallDecimal> read_plain_decimal(std::string_view text) {
  if (text.empty()) {
    return std::nullopt;
  }
  // 1 for a minus. A comparison would compile to a branch, which a ledger's random signs defeat.
  // This is worth 0.2 on the benchmark's typed_sub of either sign.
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

// The same for an amount with two decimals, whose mark is the third byte from its end:
// 1,234.50, -1.234,50 or 1234,50. The text has at most 18 bytes.
inline std::optional<SmallDecimal> read_cents(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(static_cast<std::size_t>(is_negative));
  if (text.size() < 4) {
    return std::nullopt;
  }
  std::size_t unread = text.size() - 3;
  const char mark = text[unread];
  const std::uint64_t tens = digit_value(text[unread + 1]);
  const std::uint64_t ones = digit_value(text[unread + 2]);
  if ((mark != '.' && mark != ',') || tens > 9 || ones > 9) {
    return std::nullopt;
  }
  auto cents = static_cast<std::int64_t>(10 * tens + ones);
  std::int64_t place = 100;
  const char separator = mark == '.' ? ',' : '.';
  for (; unread > 4 && text[unread - 4] == separator; unread -= 4, place *= 1000) {
    const std::int64_t group = plain::read_whole(after(text, unread - 3), 3);
    if (group < 0) {
      return std::nullopt;
    }
    cents += group * place;
  }
  const std::int64_t lead = plain::read_whole(text, unread);
  if (lead < 0 || (place != 100 && (unread > 3 || lead == 0))) {
    return std::nullopt;
  }
  return SmallDecimal{(cents + lead * place) * (1 - 2 * static_cast<int>(is_negative)), 2};
}

}  // namespace reckon

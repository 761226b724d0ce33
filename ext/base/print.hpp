// Values whose text is short and is written on every row print themselves without bounds checks:
// `char* print(char* out, const T&)` returns the end of the text.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "base/digits.hpp"
#include "base/writer.hpp"

namespace reckon {

// The longest text is an interval's 57 bytes, and a printer may store a word past its end.
using PrintBuffer = std::array<char, 80>;

// For a type whose text may be longer.
template <class T>
inline constexpr std::size_t print_size = sizeof(PrintBuffer);

inline char* print_text(char* out, std::string_view text) {
  std::memcpy(out, text.data(), text.size());
  return out + text.size();
}

inline char* print_two_digits(char* out, int value) {
  store_word<2>(out, two_digits(value));
  return out + 2;
}

// A number in [0, 99], with no leading zero.
inline char* print_unpadded(char* out, int value) {
  const int short_by = static_cast<int>(value < 10);
  store_word<2>(out, two_digits(value) >> (8 * short_by));
  return out + 2 - short_by;
}

// The last `count` digits, 1 to 8, of a number below 10^8.
inline char* print_digits(char* out, std::uint64_t value, int count) {
  // NOLINTNEXTLINE(clang-analyzer-core.BitwiseShift): it takes a scale to be negative
  store_word(out, eight_digits(static_cast<std::uint32_t>(value)) >> (8 * (8 - count)));
  return out + count;
}

// With leading zeros up to `width` digits, 1 to 24.
inline char* print_number(char* out, std::uint64_t value, int width = 1) {
  constexpr std::uint64_t group = 100'000'000;
  const int count = std::max(digit_count(value), width);
  if (count <= 8) {
    return print_digits(out, value, count);
  }
  if (count > 16) {
    out = print_digits(out, value / group / group, count - 16);
  }
  out = print_digits(out, value / group % group, std::min(count - 8, 8));
  return print_digits(out, value % group, 8);
}

template <class T>
concept Printable = requires(char* out, const T& value) {
  print(out, value);
};

template <Printable T>
std::string_view printed(PrintBuffer& buffer, const T& value) {
  return {buffer.data(), static_cast<std::size_t>(print(buffer.data(), value) - buffer.data())};
}

template <Printable T>
Writer& operator<<(Writer& out, const T& value) {
  PrintBuffer buffer;
  return out << printed(buffer, value);
}

}  // namespace reckon

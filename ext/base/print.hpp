// Values whose text is short and is written on every row print themselves without bounds checks:
// `char* print(char* out, const T&)` returns the end of the text.
#pragma once

#include <array>
#include <bit>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "base/digits.hpp"
#include "base/writer.hpp"

namespace reckon {

// The longest text is an interval's 57 bytes, and a printer may store a word past its end.
using PrintBuffer = std::array<char, 80>;

inline char* print_text(char* out, std::string_view text) {
  std::memcpy(out, text.data(), text.size());
  return out + text.size();
}

inline char* print_two_digits(char* out, int value) {
  store_word<2>(out, two_digits(value));
  return out + 2;
}

// With no branch on the length of a number below 10^8, which a processor could not predict.
inline char* print_number(char* out, std::uint64_t value) {
  if (value >= 100'000'000) {
    return std::to_chars(out, out + powers_of_ten.size(), value).ptr;
  }
  const Word digits = eight_digits(static_cast<std::uint32_t>(value));
  const int leading_zeros = std::countr_zero((digits ^ zero_digits) | Word{1} << 56) / 8;
  store_word(out, digits >> (8 * leading_zeros));
  return out + 8 - leading_zeros;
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

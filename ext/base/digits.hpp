// Decimal digits, one at a time and eight at a time.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace reckon {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Above 9 for any other character.
constexpr std::uint64_t digit_value(char c) {
  return static_cast<unsigned char>(c) - std::uint64_t{'0'};
}

// Any number of this many digits fits a signed 64-bit integer.
inline constexpr int int64_digits = 18;

inline constexpr auto powers_of_ten = [] {
  std::array<std::uint64_t, int64_digits + 2> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) {
    powers[i] = powers[i - 1] * 10;
  }
  return powers;
}();

// The exponent is in [0, 18].
constexpr std::int64_t power_of_ten(int exponent) {
  return static_cast<std::int64_t>(powers_of_ten[static_cast<std::size_t>(exponent)]);
}

// Zero has no digits.
constexpr int digit_count(std::uint64_t value) {
  // 1233 / 4096 is log10(2), close enough to be short by at most one.
  const int estimate = (64 - std::countl_zero(value)) * 1233 >> 12;
  return estimate + static_cast<int>(value >= powers_of_ten[static_cast<std::size_t>(estimate)]);
}

// Eight characters, the first in the lowest byte on a machine of either byte order.
using Word = std::uint64_t;

constexpr Word in_text_order(Word word) {
  return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

template <std::size_t Size = sizeof(Word)>
Word load_word(const char* text) {
  Word word = 0;
  std::memcpy(&word, text, Size);
  return in_text_order(word);
}

template <std::size_t Size = sizeof(Word)>
void store_word(char* out, Word word) {
  word = in_text_order(word);
  std::memcpy(out, &word, Size);
}

constexpr Word word_of(const char* eight_characters) {
  Word word = 0;
  for (int i = 7; i >= 0; --i) {
    word = word << 8 | static_cast<unsigned char>(eight_characters[i]);
  }
  return word;
}

inline constexpr Word zero_digits = word_of("00000000");

// Nonzero if some byte of `values` is above the same byte of `limits`, which are below 128.
constexpr Word any_above(Word values, Word limits) {
  return (values | (values + (0x7F7F7F7F7F7F7F7F - limits))) & 0x8080808080808080;
}

// Nonzero unless every byte is in [0, 9].
constexpr Word any_not_digit(Word values) {
  return any_above(values, word_of("99999999") ^ zero_digits);
}

// Each byte becomes the two-digit number that starts there. The bytes are in [0, 9].
constexpr Word digit_pairs(Word values) { return values * 10 + (values >> 8); }

constexpr int byte_at(Word word, int index) { return static_cast<int>(word >> (8 * index) & 0xFF); }

// The number that eight digit values spell.
constexpr std::uint64_t join_digits(Word values) {
  const Word pairs = digit_pairs(values) & 0x00FF00FF00FF00FF;
  const Word fours = (pairs * (100 << 16 | 1)) >> 16 & 0x0000FFFF0000FFFF;
  return (fours * (Word{10'000} << 32 | 1)) >> 32;
}

inline constexpr auto two_digit_table = [] {
  std::array<std::uint16_t, 100> table{};
  for (std::size_t i = 0; i < table.size(); ++i) {
    table[i] = static_cast<std::uint16_t>(('0' + i / 10) | ('0' + i % 10) << 8);
  }
  return table;
}();

// The characters of a number that has no more digits than that, with leading zeros.

constexpr Word two_digits(int value) { return two_digit_table[static_cast<unsigned>(value)]; }

constexpr Word four_digits(int value) {
  const auto number = static_cast<unsigned>(value);
  return two_digit_table[number / 100] | Word{two_digit_table[number % 100]} << 16;
}

constexpr Word eight_digits(std::uint32_t value) {
  return four_digits(static_cast<int>(value / 10'000)) |
         four_digits(static_cast<int>(value % 10'000)) << 32;
}

}  // namespace reckon

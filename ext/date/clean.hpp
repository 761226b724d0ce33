// The fast path for dates: the one spelling that nearly every stored value has, checked eight
// bytes at a time.
//
//   YYYY-MM-DD [ (' ' | 'T') HH:MM:SS [ .F{1,9} ] [ 'Z' | '+00:00' ] ]
//
// It accepts nothing that read_datetime would refuse or read otherwise, and has no errors of its
// own: whatever it declines goes to that reader.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/digits.hpp"
#include "date/civil.hpp"

namespace reckon {
namespace clean {

inline constexpr std::size_t date_size = 10;
inline constexpr std::size_t timestamp_size = 19;

// Each test below XORs the text with its pattern's zeros. A digit becomes its value, a right
// separator becomes 0, and the same byte of the pattern's nines is the most that either may be.

inline bool read_date(const char* text, Date& date) {
  constexpr Word zeros = word_of("0000-00-");
  const Word front = load_word(text) ^ zeros;
  const Word back = load_word<2>(text + 8) ^ (zero_digits & 0xFFFF);
  if ((any_above(front, word_of("9999-99-") ^ zeros) | any_not_digit(back)) != 0) {
    return false;
  }
  const Word pairs = digit_pairs(front);
  date = {byte_at(pairs, 0) * 100 + byte_at(pairs, 2), byte_at(pairs, 5),
          byte_at(digit_pairs(back), 0)};
  return date.month >= 1 && date.month <= 12 && date.day >= 1 &&
         clamp_day(date.year, date.month, date.day) == date.day;
}

inline bool read_clock(const char* text, Time& time) {
  constexpr Word zeros = word_of("00:00:00");
  const Word values = load_word(text) ^ zeros;
  const Word pairs = digit_pairs(values);
  time = {byte_at(pairs, 0), byte_at(pairs, 3), byte_at(pairs, 6)};
  return any_above(values, word_of("29:59:59") ^ zeros) == 0 && time.hour < 24;
}

// `point` has at least eight readable bytes before it and `scale` after it.
inline bool read_fraction(const char* point, int scale, int& nanos) {
  const auto first = static_cast<unsigned char>(point[1] - '0');
  // The digits after the first, from the word that ends with them. Two shifts, as 64 is too far.
  const int half_gap = 4 * (max_time_scale - scale);
  const Word others = (load_word(point + scale - 7) ^ zero_digits) >> half_gap >> half_gap;
  if (*point != '.' || first > 9 || any_not_digit(others) != 0) {
    return false;
  }
  nanos = first * 100'000'000 + static_cast<int>(join_digits(others));
  return true;
}

// The text has at least eight bytes.
inline std::size_t utc_suffix_size(std::string_view text) {
  const Word last = load_word(text.data() + text.size() - sizeof(Word));
  if (last >> 16 == word_of("..+00:00") >> 16) {
    return 6;
  }
  return static_cast<std::size_t>(last >> 56 == 'Z');
}

}  // namespace clean

inline std::optional<DateTime> read_clean_datetime(std::string_view text) {
  using clean::date_size;
  using clean::timestamp_size;
  DateTime value;
  if (text.size() < date_size || !clean::read_date(text.data(), value.date)) {
    return std::nullopt;
  }
  if (text.size() == date_size) {
    return value;
  }
  const std::size_t size = text.size() - clean::utc_suffix_size(text);
  if (size < timestamp_size || (text[date_size] != ' ' && text[date_size] != 'T') ||
      !clean::read_clock(text.data() + date_size + 1, value.time)) {
    return std::nullopt;
  }
  value.form = Form::timestamp;
  if (size == timestamp_size) {
    return value;
  }
  const std::size_t scale = size - timestamp_size - 1;
  value.scale = static_cast<int>(scale);
  if (scale < 1 || scale > max_time_scale ||
      !clean::read_fraction(text.data() + timestamp_size, value.scale, value.time.nanos)) {
    return std::nullopt;
  }
  return value;
}

}  // namespace reckon

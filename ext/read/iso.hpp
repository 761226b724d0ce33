// The date reader's short cut: the spelling that most stored values have, checked eight bytes at a
// time.
//
//   YYYY-MM-DD [ (' ' | 'T') HH:MM [ :SS [ .F{1,9} ] ] [ 'Z' | sign HH:MM ] ]
//
// It has no errors of its own: what it declines is left to the whole grammar in datetime.hpp.
#pragma once

#include <cstddef>
#include <string_view>

#include "base/digits.hpp"
#include "date/civil.hpp"

namespace reckon {
namespace iso {

inline constexpr std::size_t date_size = 10;
inline constexpr std::size_t minutes_size = 16;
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

inline bool read_clock(Word text, Time& time) {
  constexpr Word zeros = word_of("00:00:00");
  const Word values = text ^ zeros;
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

// An offset's or a clock's HH:MM, from the word that ends with it.
inline bool read_minutes(Word last, Time& time) {
  return read_clock(last >> 24 | word_of("00000:00") >> 40 << 40, time);
}

// What stands between the date and the zone.
inline bool read_time(std::string_view text, DateTime& value) {
  value.form = Form::timestamp;
  if (text.size() < minutes_size || (text[date_size] != ' ' && text[date_size] != 'T')) {
    return false;
  }
  if (text.size() < timestamp_size) [[unlikely]] {
    return text.size() == minutes_size &&
           read_minutes(load_word(text.data() + minutes_size - sizeof(Word)), value.time);
  }
  if (!read_clock(load_word(text.data() + date_size + 1), value.time)) {
    return false;
  }
  if (text.size() == timestamp_size) {
    return true;
  }
  const std::size_t scale = text.size() - timestamp_size - 1;
  value.scale = static_cast<int>(scale);
  return scale >= 1 && scale <= max_time_scale &&
         read_fraction(text.data() + timestamp_size, value.scale, value.time.nanos);
}

// `last` ends with the offset.
inline bool move_to_utc(Word last, DateTime& value) {
  Time offset;
  if (!read_minutes(last, offset)) {
    return false;
  }
  constexpr int minutes_per_day = 24 * 60;
  const int west = byte_at(last, 2) - ',';  // The plus and the minus stand on either side of it.
  int minute = value.time.hour * 60 + value.time.minute + west * (offset.hour * 60 + offset.minute);
  if (minute < 0 || minute >= minutes_per_day) {
    Result<Date> next = add_days(value.date, west);
    if (!next) {
      return false;
    }
    value.date = {next->year, next->month, next->day};
    minute -= west * minutes_per_day;
  }
  value.time.hour = minute / 60;
  value.time.minute = minute % 60;
  return true;
}

}  // namespace iso

// In UTC. The value starts as a default one.
inline bool read_iso_datetime(std::string_view text, DateTime& value) {
  if (text.size() < iso::date_size || !iso::read_date(text.data(), value.date)) {
    return false;
  }
  if (text.size() == iso::date_size) {
    return true;
  }
  const Word last = load_word(text.data() + text.size() - sizeof(Word));
  const bool has_offset = byte_at(last, 2) == '+' || byte_at(last, 2) == '-';
  value.is_instant = has_offset || byte_at(last, 7) == 'Z';
  text.remove_suffix(has_offset ? 6 : static_cast<std::size_t>(byte_at(last, 7) == 'Z'));
  return iso::read_time(text, value) && (!has_offset || iso::move_to_utc(last, value));
}

}  // namespace reckon

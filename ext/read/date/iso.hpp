// The date reader's short cut: the spelling of most stored values, checked eight bytes at a time.
//
//   YYYY-MM-DD [ (' ' | 'T') HH:MM [ :SS [ .F{1,9} ] ] [ 'Z' | sign HH:MM ] ]
//
// It has no errors of its own: what it declines is left to the whole grammar in datetime.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/digits.hpp"
#include "date/civil.hpp"

namespace reckon {
namespace iso {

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
  return is_month(date.month) && date.day >= 1 &&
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
  const std::uint64_t first = digit_value(point[1]);
  // The digits after the first, from the word that ends with them. Two shifts, as 64 is too far.
  const int half_gap = 4 * (max_time_scale - scale);
  const Word others = (load_word(point + scale - 7) ^ zero_digits) >> half_gap >> half_gap;
  if (*point != '.' || first > 9 || any_not_digit(others) != 0) {
    return false;
  }
  nanos = static_cast<int>(first * 100'000'000 + join_digits(others));
  return true;
}

inline bool has_lead_in(std::string_view text) {
  return text[date_size] == ' ' || text[date_size] == 'T';
}

// What stands between the date and the zone, if it has seconds.
inline bool read_time(std::string_view text, DateTime& value) {
  value.form = Form::timestamp;
  if (text.size() < timestamp_size || !has_lead_in(text) ||
      !read_clock(load_word(text.data() + date_size + 1), value.time)) {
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

// For a text that starts with that date, and has no seconds or an offset that is not zero.
std::optional<DateTime> read_other_time(std::string_view text, Date date);

enum class Read : std::uint8_t { nothing, only_date, whole };

// A date, or a timestamp that has its seconds and needs no moving.
inline Read read_in_utc(std::string_view text, DateTime& value) {
  if (text.size() < date_size || !read_date(text.data(), value.date)) {
    return Read::nothing;
  }
  if (text.size() == date_size) {
    return Read::whole;
  }
  const Word last = load_word(text.data() + text.size() - sizeof(Word));
  const std::size_t utc_size = last >> 16 == word_of("..+00:00") >> 16
                                   ? 6
                                   : static_cast<std::size_t>(byte_at(last, 7) == 'Z');
  value.is_instant = utc_size != 0;
  return read_time({text.data(), text.size() - utc_size}, value) ? Read::whole : Read::only_date;
}

}  // namespace iso

// In UTC. The value starts as a default one.
inline bool read_iso_datetime(std::string_view text, DateTime& value) {
  constexpr std::size_t longest = 35;
  if (const iso::Read read = iso::read_in_utc(text, value);
      read != iso::Read::only_date || text.size() > longest) [[likely]] {
    return read == iso::Read::whole;
  }
  const std::optional<DateTime> other = iso::read_other_time(text, value.date);
  value = other.value_or(value);
  return other.has_value();
}

}  // namespace reckon

// Dates and times as results. People index this text, so it never changes.
//
//   2023-07-01    2023-07-01 00:00:00.250    04:00:00
#pragma once

#include <cstdint>

#include "base/digits.hpp"
#include "base/print.hpp"
#include "date/civil.hpp"

namespace reckon {

inline char* print_fraction(char* out, int nanos, int scale) {
  if (scale == 0) {
    return out;
  }
  const auto value = static_cast<std::uint32_t>(nanos);
  const std::uint32_t millis = value / 1'000'000;
  store_word<4>(out, four_digits(static_cast<int>(millis)) ^ ('0' ^ '.'));
  if (scale > 3) {
    store_word(out + 4, eight_digits((value - millis * 1'000'000) * 100));
  }
  return out + 1 + scale;
}

inline char* print(char* out, const Date& date) {
  store_word(out, four_digits(date.year) | two_digits(date.month) << 40 | word_of("0000-00-"));
  store_word<2>(out + 8, two_digits(date.day));
  return out + 10;
}

inline char* print(char* out, const TimeOfDay& value) {
  const Time& time = value.time;
  store_word(out, two_digits(time.hour) | two_digits(time.minute) << 24 |
                      two_digits(time.second) << 48 | word_of("00:00:00"));
  return print_fraction(out + 8, time.nanos, value.scale);
}

inline char* print(char* out, const DateTime& value) {
  out = print(out, value.date);
  if (value.is_date()) {
    return out;
  }
  *out = ' ';
  return print(out + 1, TimeOfDay{value.time, value.scale});
}

}  // namespace reckon

// The reader of a time of day.
//
//   clock  = [ half ] fields [ half | 'Uhr' ]  |  H half
//   fields = H ':' M [ ':' S [ fraction | ':' mmm ] ]  |  HH [ MM [ SS [ fraction ] ] ]
//          | H '.' MM [ '.' SS [ fraction ] ]
//          | H hour-word [ M [ minute-word [ S second-word ] ] ]
//   half   = 'AM' | 'PM' | 'a.m.' | 'p. m.', or its Chinese, Japanese or Korean word
#pragma once

#include <cstdint>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/scanner.hpp"

namespace reckon {

struct Fraction {
  int nanos = 0;
  int scale = 0;
};

// A point or a comma, if a digit follows it.
inline bool take_point(Scanner& in) {
  return is_digit(in.peek(1)) && (in.take('.') || in.take(','));
}

// A point and its digits, or nothing. Digits past the ninth are dropped.
inline Fraction take_fraction(Scanner& in) {
  if (!take_point(in)) {
    return {};
  }
  const std::string_view kept = head(in.skip_digits(), max_time_scale);
  const auto scale = static_cast<int>(kept.size());
  if (scale == max_time_scale) {
    const std::uint64_t first_eight = join_digits(load_word(kept.data()) ^ zero_digits);
    return {static_cast<int>(first_eight * 10 + digit_value(kept.back())), scale};
  }
  return {
      static_cast<int>(Scanner(kept).take_digits().value * power_of_ten(max_time_scale - scale)),
      scale};
}

// Whether a clock with a colon, AM or PM starts here.
bool starts_clock(Scanner in);

// Which forms without a colon may follow a date.
struct ClockForms {
  bool packed = false;
  bool dotted = false;
};

// The hour may be 24, in 24:00:00 only.
Result<TimeOfDay> take_clock(Scanner& in, ClockForms forms);

// Whether a digit, or the half of the day and then a digit, starts here.
bool may_start_clock(Scanner in);

// A whole text that is a time of day. An offset converts it to UTC.
Result<TimeOfDay> read_time(std::string_view text);

}  // namespace reckon

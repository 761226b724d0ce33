// Reads what follows a date: the time of day and its zone.
//
//   clock   = H ':' M [ ':' S [ fraction ] ] [ half ]  |  H half  |  HH [ MM [ SS [ fraction ] ] ]
//   half    = 'AM' | 'PM' | 'a.m.' | 'p.m.'
//   zone    = [ utc ] offset [ remark ]  |  utc [ bracket ]  |  zone-name  |  bracket
//   utc     = 'Z' | 'UTC' | 'GMT' | 'UT'
//   offset  = sign ( H [ ':' MM [ ':' SS ] ] | HHMM )
//   remark  = bracket  |  [ abbreviation | offset ] [ 'm=' seconds ]
//   bracket = '(' ... ')'  |  '[' ... ']'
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
  Digits kept = in.take_digits(max_time_scale);
  in.take_while(is_digit);
  return {static_cast<int>(kept.value * power_of_ten(max_time_scale - kept.size())), kept.size()};
}

// Whether a clock with a colon, AM or PM starts here.
bool starts_clock(Scanner in);

// The hour may be 24, in 24:00:00 only. `packed` allows the form without colons.
Result<TimeOfDay> take_clock(Scanner& in, bool packed);

bool starts_offset(Scanner in);

// In seconds east of UTC. One starts here.
Result<int> take_offset(Scanner& in);

struct WrittenZone {
  enum class Kind : std::uint8_t {
    none,
    offset,
    name_only,  // EST or Europe/Paris, whose rules may change while a result must not
  };

  Kind kind = Kind::none;
  int seconds_east = 0;
};

Result<WrittenZone> take_zone(Scanner& in);

// A whole text that is a time of day. An offset converts it to UTC.
Result<TimeOfDay> read_time(std::string_view text);

}  // namespace reckon

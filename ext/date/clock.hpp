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

#include <string_view>

#include "base/result.hpp"
#include "base/scanner.hpp"
#include "date/civil.hpp"

namespace reckon {

struct Fraction {
  int nanos = 0;
  int scale = 0;
};

// A point or comma with digits after it, or nothing. Digits past the ninth are dropped.
Fraction take_fraction(Scanner& in);

// Whether a clock with a colon, AM or PM starts here.
bool starts_clock(Scanner in);

// The hour may be 24, in 24:00:00 only. `packed` allows the form without colons.
Result<TimeOfDay> take_clock(Scanner& in, bool packed);

struct Zone {
  int seconds_east = 0;
  bool name_only = false;  // EST or Europe/Paris: we carry no zone database
};

// No zone is the same as UTC.
Result<Zone> take_zone(Scanner& in);

// A whole text that is a time of day. An offset converts it to UTC.
Result<TimeOfDay> read_time(std::string_view text);

}  // namespace reckon

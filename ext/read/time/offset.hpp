// The reader of what follows a time of day: its offset, or the name of its zone.
//
//   zone    = [ utc ] offset [ remark ]  |  utc [ bracket ]  |  ofx  |  zone-name  |  bracket
//   utc     = 'Z' | 'UTC' | 'GMT' | 'UT'
//   offset  = sign ( H [ ':' MM [ ':' SS ] ] | HHMM )
//   remark  = bracket  |  [ abbreviation | offset ] [ 'm=' seconds ]
//   bracket = '(' ... ')'  |  '[' ... ']'
//   ofx     = '[' [ sign ] H [ '.' fraction | ':' MM ] [ ':' name ] ']'
#pragma once

#include <cstdint>

#include "base/result.hpp"
#include "read/scanner.hpp"

namespace reckon {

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

}  // namespace reckon

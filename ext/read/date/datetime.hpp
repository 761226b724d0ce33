// The reader of dates and timestamps as people and drivers write them. clock.hpp and offset.hpp
// have the grammars of clock and zone, and written_date.hpp decides which field is which.
//
//   datetime = [ weekday [ ',' ] [ 'den' ] ] date [ lead-in clock ] [ zone ]
//            | [ weekday ] month D clock [ zone ] YYYY [ zone ]
//            | '/Date(' milliseconds [ offset ] ')/'  |  'epoch'  |  a period of label.hpp
//   date     = YYYYMMDD  |  YYYY '-' DDD  |  YYYY [ '-' ] 'W' WW [ '-' ] D
//            | N mark N mark N         with the same mark twice: '-', '/', '.' or spaces
//            | N mark N "'" Y          as in a QIF file
//            | month D Y  |  D month Y  |  Y month D     with any marks, '1st of', '1er' and 'de'
//            | YYYY '年' M '月' D '日' [ weekday ]        or with the Korean words
//   lead-in  = 'T' | ':' | [ ',' ] spaces [ 'at' ]       or nothing, in YYYYMMDDHHMMSS
//            | '-' | '_'                                 if the clock has seconds
#pragma once

#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/date/written_date.hpp"
#include "read/time/offset.hpp"

namespace reckon {

Result<DateTime> read_datetime(std::string_view text, DateHints hints = {});

// The steps of that reader follow, for a caller that tries a text in several orders.

struct WrittenDateTime {
  WrittenDate date;
  bool is_numbered = false;  // 20230713, 2023-194 or 2023-W28-4, which may as well be a code
  std::optional<int> weekday;
  std::optional<TimeOfDay> clock;
  WrittenZone zone;
};

// The text is trimmed, and must name a day. The order matters only to digits with no mark between
// them. `written` starts as a default one.
Status take_apart(std::string_view text, FieldOrder order, WrittenDateTime& written);

// The day as it is written, whatever its zone.
Result<Date> resolve_day(const WrittenDateTime& written, DateHints hints);

Result<DateTime> resolve(const WrittenDateTime& written, DateHints hints);

}  // namespace reckon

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

#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/date/written_date.hpp"

namespace reckon {

Result<DateTime> read_datetime(std::string_view text, DateHints hints = {});

}  // namespace reckon

// The reader of dates and timestamps as people and drivers write them. clock.hpp has the grammar
// of clock and zone, and written_date.hpp decides which field is which.
//
//   datetime = [ weekday [ ',' ] ] date [ lead-in clock ] [ zone ]
//            | [ weekday ] month D clock [ zone ] YYYY [ zone ]
//            | 'epoch'  |  a period in label.hpp, as its first day
//   date     = YYYYMMDD  |  YYYY '-' DDD  |  YYYY [ '-' ] 'W' WW [ '-' ] D
//            | N mark N mark N         with the same mark twice: '-', '/' or '.'
//            | month D Y  |  D month Y  |  Y month D     with any marks, and '1st of'
//   lead-in  = 'T' | ':' | [ ',' ] spaces [ 'at' ]       or nothing, in YYYYMMDDHHMMSS
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/written_date.hpp"

namespace reckon {

// What the caller knows that the text does not say.
struct DateHints {
  FieldOrder order = FieldOrder::unstated;
  bool wall_clock = false;  // keep the time as written, rather than convert it to UTC
};

Result<DateTime> read_datetime(std::string_view text, DateHints hints = {});

}  // namespace reckon

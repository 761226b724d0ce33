// The reader of fiscal calendars.
//
//   calendar = year { ',' option }           with each option at most once
//   year     = N | 'starts' ( month | day ) | 'ends' ( month | day ) | pattern 'ends' ending
//            | 'calendar' [ 'year' ] | 'nrf' | 'iso' | weekday
//   day      = month D  |  D [ 'of' ] month  |  'end of' month       where D may be an ordinal
//   pattern  = a name in date/week_pattern.hpp, such as '4-4-5' or '12-12-12-16'
//   ending   = ( 'last' | 'first' ) weekday ( 'of' | 'in' ) month
//            | weekday ( 'nearest' | 'closest' ) [ 'to' ] day
//   option   = 'named by' ( 'start' | 'end' | 'both' )  |  'extra week in' ( 'month' N | 'q' N )
//
// 'on', 'in' or 'at', and then 'the', may stand before a month, a day or an ending.
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/calendar.hpp"

namespace reckon {

Result<Calendar> read_calendar(std::string_view text);

}  // namespace reckon

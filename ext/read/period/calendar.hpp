// The reader of fiscal calendars.
//
//   calendar = year { ',' option }           with each option at most once
//   year     = N | 'starts' month [ D ] | 'ends' month | pattern 'ends' ending
//            | 'nrf' | 'iso' | weekday
//   pattern  = a name in date/week_pattern.hpp, such as '4-4-5' or '12-12-12-16'
//   ending   = 'last' weekday 'of' month  |  weekday 'nearest' ( 'end of' month | month D )
//   option   = 'named by' ( 'start' | 'end' )  |  'extra week in' ( 'month' N | 'q' N )
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/calendar.hpp"

namespace reckon {

Result<Calendar> read_calendar(std::string_view text);

}  // namespace reckon

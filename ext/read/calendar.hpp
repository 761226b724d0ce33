// The reader of fiscal calendars.
//
//   calendar = year [ ', named by' side ]
//   year     = N | 'starts' month [ D ] | 'ends' month | pattern 'ends' ending
//            | 'nrf' | 'iso' | weekday
//   pattern  = '4-4-5' | '4-5-4' | '5-4-4'
//   ending   = 'last' weekday 'of' month  |  weekday 'nearest end of' month
//   side     = 'start' | 'end'
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/calendar.hpp"

namespace reckon {

Result<Calendar> read_calendar(std::string_view text);

}  // namespace reckon

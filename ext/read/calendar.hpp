// The reader of fiscal calendars.
//
//   calendar = ( N | 'starts' month [ D ] | pattern 'ends' ending | 'nrf' ) [ ', named by' side ]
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

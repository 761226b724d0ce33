// The reader of the option that says how to read a date.
//
//   how = epoch  |  order [ 'wall' ]  |  'wall' [ order ]
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "read/date/epoch.hpp"

namespace reckon {

Result<DateReading> read_how(std::string_view text);

}  // namespace reckon

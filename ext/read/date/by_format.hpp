// The readers of a format, and of a date by a format.
//
// Spaces may stand before any piece of the text, and a number may lack its leading zeros. The text
// may end before the format's time, but not before its date. The value comes from the parts that
// say most, and every other part that was read must then agree with it.
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/format.hpp"

namespace reckon {

Result<DateFormat> read_format(std::string_view text);

Result<DateTime> read_by_format(std::string_view text, const DateFormat& format);

}  // namespace reckon

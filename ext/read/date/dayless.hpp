// The dates of datetime.hpp's grammar that have no day written in them: words, periods and .NET's
// JSON. They are rare, so they are tried only when the rest has failed.
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/date/written_date.hpp"

namespace reckon {

// Text that is none of them is refused for the reason given.
Result<DateTime> read_dayless(std::string_view text, DateHints hints, const Error& otherwise);

}  // namespace reckon

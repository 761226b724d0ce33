// The reader of a date in .NET's JSON: /Date(1688428800000+0200)/.
#pragma once

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/date/written_date.hpp"
#include "read/scanner.hpp"

namespace reckon {

// What follows /Date(. The milliseconds are UTC, and the offset only says where they were written.
Result<DateTime> read_dotnet_date(Scanner in, DateHints hints);

}  // namespace reckon

// The reader of a date in .NET's JSON: /Date(1688428800000+0200)/.
#pragma once

#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/date/written_date.hpp"

namespace reckon {

// Nothing if the text does not start as one. The milliseconds are UTC, and the offset only says
// where they were written.
std::optional<Result<DateTime>> read_dotnet_date(std::string_view text, DateHints hints);

}  // namespace reckon

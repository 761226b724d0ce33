// The reader of periods, as we label them and as statistics offices do.
//
//   label   = 'FY' year [ '-' ( 'Q' | 'P' | 'W' ) N ]  |  YYYY  |  quarter | month | week
//   quarter = YYYY gap 'Q' N  |  'Q' N gap YYYY  |  N 'Q' gap YYYY
//   month   = YYYY ( '-' | '/' | gap 'M' ) N  |  N ( '-' | '/' | '.' ) YYYY
//           | month-name gap YYYY  |  YYYY gap month-name  |  YYYY '年' N '月'
//   week    = YYYY gap 'W' N
//   gap     = [ '-' | '/' | ',' | 'de' ], with any spaces
#pragma once

#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "date/period.hpp"

namespace reckon {

// The text is already trimmed. Whether the year has a period of that number is left to a calendar.
std::optional<Label> read_label(std::string_view text);

// Its first day, where no calendar is known.
Result<Date> start_of_plain(const Label& label);

}  // namespace reckon

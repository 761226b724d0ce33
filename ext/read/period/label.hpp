// The reader of periods, as we label them and as companies and statistics offices do.
// part_of_year.hpp has the grammar of a part, which is a quarter or a half.
//
//   label  = year gap part  |  part gap year  |  month  |  YYYY [ gap 'W' N ]
//          | 'FY' number [ gap ( 'P' | 'W' ) N ]  |  'CY' number
//   year   = [ 'FY' | 'CY' ] number  |  YYYY '年'
//   number = ( YYYY | [ "'" ] YY ) [ ( '-' | '/' ) next-year ]
//   month  = YYYY ( '-' | '/' | gap 'M' ) N  |  N ( '-' | '/' | '.' ) YYYY
//          | month-name gap YYYY  |  YYYY gap month-name  |  YYYY '年' N '月'
//          | month-name gap "'" YY  |  with YY for YYYY, if its place is stated
//   gap    = [ '-' | '/' | ',' | 'de' ] with any spaces, and beside a part also ':', '.' or 'of'
#pragma once

#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "date/period.hpp"
#include "read/date/written_date.hpp"

namespace reckon {

// The text is already trimmed. Whether the year has a period of that number is left to a calendar.
// A year of 00 to 39 is 20xx, and other years of two digits need some order to be stated.
Result<Label> read_label(std::string_view text, DateHints hints = {});

// Jan-24 or 01/24, or in the other order 24-Jan or 24/01.
std::optional<Label> read_short_month(std::string_view text, MonthOrder order);

// Its first day, where no calendar is known.
Result<Date> start_of_plain(const Label& label);

}  // namespace reckon

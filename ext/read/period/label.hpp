// The reader of periods, as we label them and as companies and statistics offices do. quarter.hpp
// has the grammar of a quarter.
//
//   label  = year gap quarter  |  quarter gap year  |  month  |  YYYY [ gap 'W' N ]
//          | 'FY' number [ gap ( 'P' | 'W' ) N ]  |  'CY' number
//   year   = [ 'FY' | 'CY' ] number  |  YYYY '年'
//   number = ( YYYY | [ "'" ] YY ) [ ( '-' | '/' ) next-year ]
//   month  = YYYY ( '-' | '/' | gap 'M' ) N  |  N ( '-' | '/' | '.' ) YYYY
//          | month-name gap YYYY  |  YYYY gap month-name  |  YYYY '年' N '月'
//   gap    = [ '-' | '/' | ',' | 'de' ] with any spaces, and beside a quarter also ':', '.' or 'of'
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "date/period.hpp"
#include "read/date/written_date.hpp"

namespace reckon {

// The text is already trimmed. Whether the year has a period of that number is left to a calendar.
// A year of 00 to 39 is 20xx, and other years of two digits need some order to be stated.
Result<Label> read_label(std::string_view text, FieldOrder order = FieldOrder::unstated);

// Its first day, where no calendar is known.
Result<Date> start_of_plain(const Label& label);

}  // namespace reckon

// The reader of typed_format's patterns.
//
//   pattern   = section [ ';' section ]
//   section   = text ( whole [ mark zeros ] | mark zeros ) text
//   whole     = places { separator places }       with every '#' before every '0'
//   mark      = '.' | ','
//   separator = '.' | ',' | space | apostrophe    the same throughout, and not the mark
//
// What a spreadsheet would show otherwise is refused: optional digits (0.##), a comma that divides
// by a thousand (#,##0,), a second percent sign and a third section.
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "decimal/pattern.hpp"

namespace reckon {

Result<Pattern> read_pattern(std::string_view text);

}  // namespace reckon

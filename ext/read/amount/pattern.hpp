// The reader of typed_format's patterns.
//
//   pattern   = section [ ';' section [ ';' ( section | text ) ] ]
//   section   = text ( whole [ fraction ] | fraction ) { ',' } text
//   whole     = places { separator places }       with every '#' before every '0'
//   fraction  = mark { '0' } { '#' }              with at least one of them
//   mark      = '.' | ','
//   separator = '.' | ',' | space | apostrophe    the same throughout, and not the mark
//
// What can be read as groups is no fraction, so #.### groups by points. The comma of ,- is text,
// and so is what pattern_text.hpp describes.
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "decimal/pattern.hpp"

namespace reckon {

Result<Pattern> read_pattern(std::string_view text);

}  // namespace reckon

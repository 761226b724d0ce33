// The text around a pattern's digits. Two kinds of it hold a pattern's own characters:
//
//   entity = '&#' digits ';'  |  '&#x' hex ';'  |  '&' name ';'       as in &#8364; or &nbsp;
//   rate   = a number that starts with 1 to 9, any gap, and '%'       as in incl. 19% VAT
#pragma once

#include <cstddef>
#include <string_view>

#include "base/writer.hpp"

namespace reckon {

// Writes the pattern with a * for each byte of those, so that what is left is its structure.
void write_masked(Writer& out, std::string_view pattern);

// Where a minus goes in the text before the digits. That is its start, unless only spaces and a
// currency follow a cell's edge or a caption: <td>-$5.00 or Total: -5.00.
std::size_t place_of_minus(std::string_view prefix);

}  // namespace reckon

// The currency marks that may stand beside an amount. They come from a list, because a word that
// merely looks like one (CR, MIO, the cent sign) changes what the number means.
#pragma once

#include "read/scanner.hpp"

namespace reckon {

// $, €, US$, R$, kr, zł and the like.
bool take_currency_symbol(Scanner& in);

// An ISO 4217 code, such as USD.
bool take_currency_code(Scanner& in);

// Of a symbol or a code.
inline bool names_francs(std::string_view mark) {
  return mark.ends_with("Fr.") || same_ignoring_case(mark, "CHF");
}

}  // namespace reckon

// The currency marks that may stand beside an amount. They come from a list, because a word that
// merely looks like one (CR, MIO, the cent sign) changes what the number means.
#pragma once

#include <cstdint>
#include <string_view>

#include "read/scanner.hpp"

namespace reckon {

// $, €, US$, R$, kr, zł and the like.
bool take_currency_symbol(Scanner& in);

// The same, or the rand's R, which stands only before its number.
bool take_leading_currency_symbol(Scanner& in);

// An ISO 4217 code, such as USD.
bool take_currency_code(Scanner& in);

// The currencies in which some spelling has a second meaning.
enum class Quirk : std::uint8_t {
  none,
  francs,           // A long dash may stand for no francs.
  groups_by_point,  // Rupiah and dong have no small change, and a point groups their thousands.
};

// Of a symbol or a code.
inline Quirk quirk_of(std::string_view mark) {
  if (mark.ends_with("Fr.") || same_ignoring_case(mark, "CHF")) {
    return Quirk::francs;
  }
  const bool by_point = mark.starts_with("Rp") || mark == "₫" || same_ignoring_case(mark, "IDR") ||
                        same_ignoring_case(mark, "VND");
  return by_point ? Quirk::groups_by_point : Quirk::none;
}

}  // namespace reckon

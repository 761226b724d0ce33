// The currency marks that may stand beside an amount. They come from a list, because a word that
// merely looks like one (CR, MIO, the cent sign) changes what the number means.
#pragma once

#include <cstdint>
#include <string_view>

#include "read/scanner.hpp"

namespace reckon {

// One of the signs or codes. Zeroed, it is that of a bare number.
struct Currency {
  std::uint16_t id;

  explicit operator bool() const { return id != 0; }
  friend bool operator==(Currency, Currency) = default;
};

// Every id is below this.
inline constexpr std::size_t currency_ids = 400;

Writer& operator<<(Writer& out, Currency currency);

// $, €, US$, R$, kr, zł and the like.
Currency take_currency_symbol(Scanner& in);

// The same, or the rand's R, which stands only before its number.
Currency take_leading_currency_symbol(Scanner& in);

// An ISO 4217 code, such as USD.
Currency take_currency_code(Scanner& in);

// The codes that it can stand for, parted by spaces, with the likeliest first.
std::string_view codes_of(Currency currency);

// There a long dash may stand for no francs.
bool is_francs(Currency currency);

// Whether those who use it write a thousand as 1.000.
bool groups_by_point(Currency currency);

}  // namespace reckon

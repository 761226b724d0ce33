// A cell as an amount, before its column has a decimal mark, and whether it may rather be a code.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/digits.hpp"
#include "read/amount/amount.hpp"
#include "read/amount/short_cut.hpp"

namespace reckon::importer {

enum class Numeral : std::uint8_t {
  plain,     // digits, perhaps after a sign
  spaced,    // only digits and spaces, as 555 123 456
  whole,     // with groups or ornaments, and no fraction
  fraction,  // or 1.200, which may have one
};

struct CellAmount {
  SmallDecimal exact;  // if it is small
  double real = 0;     // if it is not
  Word unit = 0;       // its currency or '%', in capitals
  Numeral numeral = Numeral::plain;
  DecimalMark mark = DecimalMark::unstated;  // the only one under which it can be read
  char lone = 0;  // the point of 1.200 or the comma of 1,200, which either mark can read
  bool is_small = true;
  bool is_code = false;   // It is whole, and like 007, '0011, +4915112345678, R1001 or 12E3.
  bool is_long = false;   // A real would lose some of its digits.
  bool has_side = false;  // CR or DR, so that its sign is not known
};

// The short cut for most of a bank's amounts, which the grammar would read the same. Nothing that
// it takes is a date. It is worth a quarter on the benchmark's German file.
inline std::optional<CellAmount> read_usual_amount(std::string_view text) {
  constexpr std::size_t longest = 15;
  const bool may_be_numbered_date =
      text.size() >= 11 && any_not_digit(load_word(text.data()) ^ zero_digits) == 0;
  if (text.size() < 4 || text.size() > longest || may_be_numbered_date) {
    return std::nullopt;
  }
  const bool is_in_dollars = text[0] == '$' || (text[1] == '$' && text[0] == '-' && text[2] != '-');
  const std::size_t prefix = is_in_dollars ? text.find('$') + 1 : 0;
  std::optional<SmallDecimal> cents = read_cents(after(text, prefix));
  if (!cents) {
    return std::nullopt;
  }
  cents->coefficient *= prefix == 2 ? -1 : 1;
  return CellAmount{.exact = *cents,
                    .unit = is_in_dollars ? Word{'$'} : 0,
                    .numeral = Numeral::fraction,
                    .mark = static_cast<DecimalMark>(text[text.size() - 3])};
}

// It is read with that mark if it can be, and otherwise with the other.
std::optional<CellAmount> read_cell_amount(std::string_view text,
                                           DecimalMark preferred = DecimalMark::point);

constexpr DecimalMark other_mark(DecimalMark mark) {
  return mark == DecimalMark::comma ? DecimalMark::point : DecimalMark::comma;
}

}  // namespace reckon::importer

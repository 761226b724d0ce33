// What a heading or a cell says, by the words of vocabulary.hpp. Letter case, accents, digits and
// punctuation do not count, so "Währung:" and "WAHRUNG" say the same.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace reckon::importer {

enum class Meaning : std::uint8_t {
  // These are looked for in a heading.
  balance,
  money_in,
  money_out,
  amount,
  aside,  // not the entry's own amount or currency
  currency,
  state,
  kind,
  booked,
  value_date,
  // This is looked for in a cell.
  not_booked,
  // These must be all of a cell.
  side_in,
  side_out,
  opening,
  closing,
  total,
};

class Meanings {
 public:
  [[nodiscard]] bool has(Meaning meaning) const { return (bits_ & bit_of(meaning)) != 0; }
  void add(Meaning meaning) { bits_ |= bit_of(meaning); }
  void remove(Meaning meaning) { bits_ &= ~bit_of(meaning); }

 private:
  static unsigned bit_of(Meaning meaning) { return 1U << static_cast<unsigned>(meaning); }

  unsigned bits_ = 0;
};

// Of the words that stand in the text. One of five letters, or in an East Asian script, may be part
// of a longer one. "in" counts only where no word follows it, unlike that of "Debit in CHF".
Meanings meanings_in(std::string_view text);

// Of the text as a whole.
Meanings meanings_of(std::string_view text);

// 1 if the cell is a word for money in, -1 for money out, and otherwise 0.
int side_of(std::string_view cell);

// Meaning::opening or closing, if the cell says so, and then has no more than a colon or a date.
std::optional<Meaning> balance_named_by(std::string_view cell);

// As "Total May 2023" and "Total June 2024" are.
bool are_same_but_for_date(std::string_view a, std::string_view b);

}  // namespace reckon::importer

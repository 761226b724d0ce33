// The words that stand around a day, a time or the number of a quarter or a half, in each language.
#pragma once

#include "read/scanner.hpp"

namespace reckon {

// Such words as 'at', 'um' and 'alle ore', with the spaces after them. Says if there were any.
bool take_words_before_clock(Scanner& in);

// What follows a day's number in '1st of', '1er' or '1º'.
inline bool take_ordinal_ending(Scanner& in) {
  if (in.take("st") || in.take("nd") || in.take("rd") || in.take("th")) {
    in.take_word("of");
    return true;
  }
  return in.take("er") || in.take("º") || in.take(".º") || in.take("°");
}

// The words of a quarter's label. In "le 1er trimestre" they are 'trimestre', 'er' and 'le'.
bool take_quarter_word(Scanner& in);
bool take_half_word(Scanner& in);  // in English only
bool take_ordinal_letters(Scanner& in);
bool take_word_before_quarter(Scanner& in);

}  // namespace reckon

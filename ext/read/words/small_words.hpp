// The words that stand around a time or a quarter's number, in each language.
#pragma once

#include "read/scanner.hpp"

namespace reckon {

// Such words as 'at', 'um' and 'alle ore', with the spaces after them. Says if there were any.
bool take_words_before_clock(Scanner& in);

// The words of a quarter's label. In "le 1er trimestre" they are 'trimestre', 'er' and 'le'.
bool take_quarter_word(Scanner& in);
bool take_ordinal_letters(Scanner& in);
bool take_word_before_quarter(Scanner& in);

}  // namespace reckon

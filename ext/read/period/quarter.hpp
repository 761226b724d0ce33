// The reader of a quarter without its year. languages.hpp has each language's words.
//
//   quarter = word [ '.' ] N                                    Q1, T1, Qtr. 1
//           | [ article ] N [ ordinal ] word [ '.' ]            1Q, 1st quarter, 1. kvt.
//           | [ '第' | '제' ] N [ '/4' ] east-asian-word         第一季度, 제 1/4분기
//   ordinal = [ '.' | ':' ] [ letters | 'º' | '°' ] [ '.' ]
#pragma once

#include <optional>

#include "read/scanner.hpp"

namespace reckon {

// The number is one digit. Whether a year has such a quarter is left to a calendar.
std::optional<int> take_quarter(Scanner& in);

}  // namespace reckon

// The reader of a quarter or a half without its year. languages.hpp has each language's words.
//
//   quarter = word [ '.' ] N                                    Q1, T1, Qtr. 1
//           | [ article ] N [ ordinal ] word [ '.' ]            1Q, 1st quarter, 1. kvt.
//           | [ '第' | '제' ] N [ '/4' ] east-asian-word         第一季度, 제 1/4분기
//   half    = the first two of those shapes                        H1, 1H, 1st half
//   ordinal = [ '.' | ':' ] [ letters | 'º' | '°' ] [ '.' ]
#pragma once

#include <optional>

#include "date/period.hpp"
#include "read/scanner.hpp"

namespace reckon {

// The label lacks its year. Its number is one digit, and whether a year has it is left to a
// calendar.
std::optional<Label> take_part_of_year(Scanner& in);

// Whether it has the shape of 1H30, which is the first half of 2030 only where a date is wanted.
bool could_be_hours_and_minutes(std::string_view text);

}  // namespace reckon

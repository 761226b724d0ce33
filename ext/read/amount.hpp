// The reader of numbers as people and spreadsheets write them.
//
//   amount   = { ornament } numeral [ exponent ] { ornament }
//   ornament = sign | '(' | ')' | currency symbol | currency code
//   numeral  = whole [ mark [ digits ] ]  |  mark digits
//   whole    = digits  |  D{1,3} ( separator DDD )+  |  D{1,2} ( ',' DD )+ ',' DDD
//   exponent = 'e' [ sign ] digits
//
// Brackets are a minus. An amount has at most one sign, one symbol and one code. A separator is a
// comma, a point, a space or an apostrophe, is the same throughout, and is not the mark.
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "decimal/number.hpp"

namespace reckon {

// When it is unstated, a lone point is the mark, and so is a comma that could not be a separator.
enum class DecimalMark : char { unstated = 0, point = '.', comma = ',' };

Result<Number> read_amount(std::string_view text, Room& room,
                           DecimalMark mark = DecimalMark::unstated);

}  // namespace reckon

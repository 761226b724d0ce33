// The reader of numbers as people, spreadsheets and banks write them.
//
//   amount   = { ornament } numeral [ exponent ] { ornament }  |  a currency and a dash, for zero
//   ornament = sign | '(' | ')' | currency symbol | currency code | '%' | 'CR' | 'DR'
//   numeral  = whole [ mark [ digits | dash ] ]  |  mark digits
//   whole    = digits  |  D{1,3} ( separator DDD )+  |  D{1,2} ( ',' DD )+ ',' DDD
//   exponent = 'e' [ sign ] digits
//
// Brackets, CR and DR count as a sign. An amount has at most one sign, one symbol and one code. A
// separator is a comma, a point, a space or an apostrophe, is the same throughout, and is not the
// mark.
#pragma once

#include <cstdint>
#include <string_view>

#include "base/result.hpp"
#include "decimal/number.hpp"
#include "read/amount/ornaments.hpp"

namespace reckon {

// When it is unstated, a lone point is the mark, and so is a comma that could not be a separator.
enum class DecimalMark : char { unstated = 0, point = '.', comma = ',' };

// What the caller knows that the text does not say.
struct AmountHints {
  DecimalMark mark = DecimalMark::unstated;
  Side positive = Side::none;
};

// What an amount's spelling says about the rest of its column.
enum class Spelling : std::uint8_t {
  other,
  integer,         // only digits, perhaps after a plain sign
  point_or_group,  // 1.234, which is read with a point
  comma_is_mark,   // 12,50 or 12,- or 1.250.000
};

struct Amount {
  Number number{};
  Spelling spelling = Spelling::other;
  Currency currency{};
};

// How an amount was written, for a caller that must tell amounts from codes.
struct AmountForm {
  std::string_view numeral;
  std::string_view unit;                     // its currency's code, or else its symbol or '%'
  DecimalMark mark = DecimalMark::unstated;  // the only one under which it can be read
  bool has_two_readings = false;             // 1.234 or 1,234
  bool has_exponent = false;
  bool has_side = false;
};

Result<Amount> read_amount(std::string_view text, DecimalBuffer& buffer, AmountHints hints = {},
                           AmountForm* form = nullptr);

// Of text that short_cut.hpp has read as that number.
inline Spelling spelling_of_plain(std::string_view text, SmallDecimal number) {
  if (number.scale != 3) {
    return number.scale == 0 ? Spelling::integer : Spelling::other;
  }
  text.remove_prefix(text.starts_with('-') ? 1 : 0);
  return text.size() <= 7 && !text.starts_with("0.") ? Spelling::point_or_group : Spelling::other;
}

}  // namespace reckon

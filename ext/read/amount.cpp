#include "read/amount.hpp"

#include <optional>

#include "read/currency.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

Error not_a_number() { return unrecognised("is not a number: write one like -1234.50"); }

// The signs, brackets and currency marks on both sides of a numeral.
class Ornaments {
 public:
  void take_prefix(Scanner& in) {
    while (!is_digit(in.peek()) && (take_bracket(in, '(', opened_) || take_ornament(in))) {
      in.take_spaces();
    }
  }

  void take_suffix(Scanner& in) {
    do {
      in.take_spaces();
    } while (!in.at_end() && (take_bracket(in, ')', closed_) || take_ornament(in)));
  }

  [[nodiscard]] Result<bool> is_negative() const {
    if (opened_ != closed_) {
      return invalid("is not a number: its brackets do not match");
    }
    if (signs_ + opened_ > 1) {
      return invalid("is not a number: it has two signs, and brackets count as a minus");
    }
    return minus_ || opened_ != 0;
  }

 private:
  static bool take_bracket(Scanner& in, char bracket, int& count) {
    const bool taken = in.take(bracket);
    count += static_cast<int>(taken);
    return taken;
  }

  bool take_ornament(Scanner& in) {
    if (const int sign = in.take_sign(); sign != 0) {
      ++signs_;
      minus_ = sign < 0;
      return true;
    }
    if (!has_symbol_ && take_currency_symbol(in)) {
      return has_symbol_ = true;
    }
    if (!has_code_ && take_currency_code(in)) {
      return has_code_ = true;
    }
    return false;
  }

  int opened_ = 0;
  int closed_ = 0;
  int signs_ = 0;
  bool minus_ = false;
  bool has_symbol_ = false;
  bool has_code_ = false;
};

// Takes a separator or mark that has a digit after it. Every space is ' ' and every apostrophe
// '\''.
char take_separator(Scanner& in) {
  Scanner ahead = in;
  char separator = ahead.peek();
  if (const std::size_t size = space_size(ahead.rest()); size > 1) {
    ahead.take_bytes(size);
    separator = ' ';
  } else if (ahead.take("\u2019")) {
    separator = '\'';
  } else if (!(ahead.take(',') || ahead.take('.') || ahead.take('\'') || ahead.take(' '))) {
    return 0;
  }
  if (!is_digit(ahead.peek())) {
    return 0;
  }
  in = ahead;
  return separator;
}

// Runs of digits and what stands between them, before it is known which is the mark.
struct Numeral {
  std::string_view text;
  Digits first;
  Digits last;
  int digits = 0;
  std::uint64_t value = 0;  // of all its digits, unless they are too many
  int separators = 0;
  char first_separator = 0;
  char last_separator = 0;  // may end the numeral, as in "5."
};

Numeral take_numeral(Scanner& in) {
  Scanner start = in;
  Numeral numeral;
  numeral.first = in.take_digits();
  numeral.digits = numeral.first.size();
  numeral.value = static_cast<std::uint64_t>(numeral.first.value);
  while (const char separator = take_separator(in)) {
    numeral.first_separator = numeral.separators++ == 0 ? separator : numeral.first_separator;
    numeral.last_separator = separator;
    numeral.last = in.take_digits();
    numeral.digits += numeral.last.size();
    numeral.value *=
        powers_of_ten[static_cast<unsigned>(std::min(numeral.last.size(), int64_digits))];
    numeral.value += static_cast<std::uint64_t>(numeral.last.value);
  }
  // A point may end the numeral, but not before a dash: in Switzerland 5.- is five, not minus five.
  const bool has_point = numeral.first_separator == '.' || numeral.last_separator == '.';
  if (Scanner ahead = in; numeral.first && !has_point && ahead.take('.') &&
                          Scanner(trim(ahead.rest())).take_sign() == 0) {
    in = ahead;
    ++numeral.separators;
    numeral.last_separator = '.';
    numeral.last = {};
  }
  numeral.text = in.since(start);
  return numeral;
}

// Padded ledgers write 001,234 for a thousand and more, but nobody writes 0,125 for 125.
bool can_lead_groups(const Digits& digits) { return digits.has_size(1, 3) && digits.text != "0"; }

// Returns 0 for a whole number.
Result<char> find_mark(const Numeral& numeral, DecimalMark stated) {
  const char last = numeral.last_separator;
  if (stated != DecimalMark::unstated) {
    return last == static_cast<char>(stated) ? last : '\0';
  }
  if (numeral.separators == 1 && last == ',' && can_lead_groups(numeral.first) &&
      numeral.last.size() == 3) {
    const auto digits = static_cast<int>(numeral.value);
    return ambiguous(
        "is ambiguous: the comma may group thousands or mark the fraction; to_decimal(x, '.') "
        "reads it as {} and to_decimal(x, ',') as {}",
        digits, SmallDecimal{digits, 3});
  }
  const bool repeats = numeral.separators > 1 && last == numeral.first_separator;
  return (last == '.' || last == ',') && !repeats ? last : '\0';
}

bool is_well_grouped(std::string_view whole, char mark) {
  Scanner in(whole);
  Digits first = in.take_digits();
  const char separator = take_separator(in);
  if (separator == 0) {
    return true;
  }
  Digits group = in.take_digits();
  const int size = group.size();
  const bool indian = size == 2 && separator == ',' && first.size() <= 2;
  while (!in.at_end()) {
    if (group.size() != size || take_separator(in) != separator) {
      return false;
    }
    group = in.take_digits();
  }
  return separator != mark && can_lead_groups(first) && group.size() == 3 && (size == 3 || indian);
}

std::int64_t take_exponent(Scanner& in) {
  Scanner ahead = in;
  if (!ahead.take('e')) {
    return 0;
  }
  const int sign = ahead.take_sign_factor();
  Digits digits = ahead.take_digits();
  if (!digits) {
    return 0;
  }
  in = ahead;
  return sign * digits.value;
}

Result<Number> number_of_digits(std::string_view digits, std::int64_t exponent, bool negative,
                                Room& room) {
  if (!room.emptied().take_digits(digits, exponent, negative)) {
    return invalid("is out of range: it has over {} digits, the most that max_digits can allow",
                   max_precision);
  }
  return Number(&room.decimal);
}

[[gnu::noinline, gnu::flatten]] Result<Number> read_by_grammar(std::string_view text, Room& room,
                                                               DecimalMark mark) {
  Scanner in(trim(text));
  Ornaments ornaments;
  ornaments.take_prefix(in);
  Numeral numeral = take_numeral(in);
  const std::int64_t exponent = take_exponent(in);
  ornaments.take_suffix(in);
  if (numeral.text.empty() || !in.at_end()) {
    return not_a_number();
  }
  RECKON_TRY(negative, ornaments.is_negative());
  RECKON_TRY(found_mark, find_mark(numeral, mark));

  const std::size_t fraction_size = found_mark == 0 ? 0 : numeral.last.text.size();
  const std::string_view whole =
      found_mark == 0 ? numeral.text : head(numeral.text, numeral.text.size() - fraction_size - 1);
  const bool dangles = found_mark == 0 && numeral.separators != 0 && !numeral.last;
  const bool grouped = numeral.separators > static_cast<int>(found_mark != 0);
  const char known_mark = mark == DecimalMark::unstated ? found_mark : static_cast<char>(mark);
  if (dangles || (grouped && !is_well_grouped(whole, known_mark))) {
    return invalid("is not a number: its separators do not group it in thousands");
  }
  if (numeral.digits <= int64_digits && exponent == 0) {
    return SmallDecimal{static_cast<std::int64_t>(numeral.value) * (negative ? -1 : 1),
                        static_cast<int>(fraction_size)};
  }
  return number_of_digits(numeral.text, exponent - static_cast<std::int64_t>(fraction_size),
                          negative, room);
}

}  // namespace

[[gnu::flatten]] Result<Number> read_amount(std::string_view text, Room& room, DecimalMark mark) {
  // Plain text that is too long for plain.hpp has a short cut of its own.
  if (Scanner in(text); text.size() > int64_digits && mark != DecimalMark::comma) {
    const bool negative = in.take('-');
    const bool has_whole = !in.skip_digits().empty();
    const std::size_t scale = in.take('.') ? in.skip_digits().size() : 0;
    if (has_whole && in.at_end()) {
      return number_of_digits(text, -static_cast<std::int64_t>(scale), negative, room);
    }
  }
  return read_by_grammar(text, room, mark);
}

}  // namespace reckon

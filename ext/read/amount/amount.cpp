#include "read/amount/amount.hpp"

#include <utility>

#include "base/flatten.hpp"
#include "read/amount/printed_numeral.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

Error not_a_number() { return unrecognised("is not a number: write one like -1234.50"); }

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
  char before_dash = 0;     // the mark of 12,- which has no fraction
};

bool take_dash(Scanner& in) { return in.take('-') || in.take("\u2013") || in.take("\u2014"); }

bool take_dashes(Scanner& in) { return take_dash(in) && (take_dash(in), true); }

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
  numeral.text = in.since(start);
  if (Scanner ahead = in; numeral.first &&
                          (ahead.take('.') || ahead.take(',') || ahead.take(':')) &&
                          take_dashes(ahead)) {
    numeral.before_dash = in.peek();
    in = ahead;
    return numeral;
  }
  // A point may end the numeral, but not before a sign that a space parts from it.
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

// One separator with three digits after it, which could as well group them as mark a fraction.
bool is_lone(const Numeral& numeral, char separator) {
  return numeral.separators == 1 && numeral.last_separator == separator &&
         numeral.before_dash == 0 && can_lead_groups(numeral.first) && numeral.last.size() == 3;
}

// Returns 0 for a whole number.
char find_mark(const Numeral& numeral, DecimalMark stated) {
  const char last = numeral.before_dash == 0 ? numeral.last_separator : '\0';
  if (stated != DecimalMark::unstated) {
    return last == static_cast<char>(stated) ? last : '\0';
  }
  const bool repeats = numeral.separators > 1 && last == numeral.first_separator;
  return (last == '.' || last == ',') && !repeats ? last : '\0';
}

// A call of to_decimal with those hints.
struct Advice {
  DecimalMark mark = DecimalMark::unstated;
  Side side = Side::none;
};

Writer& operator<<(Writer& out, Advice advice) {
  out << "to_decimal(x, '";
  if (advice.mark != DecimalMark::unstated) {
    out << static_cast<char>(advice.mark) << (advice.side != Side::none ? " " : "");
  }
  if (advice.side != Side::none) {
    out << (advice.side == Side::credit ? "credit" : "debit");
  }
  return out << "')";
}

// Each piece of advice says all that the text needs, so that following it ends the matter.
Status check_hints(const Numeral& numeral, bool has_exponent, const Ornaments& ornaments,
                   AmountHints hints) {
  const Side side = ornaments.side();
  const bool by_point =
      is_lone(numeral, '.') && !has_exponent && groups_by_point(ornaments.currency());
  const bool needs_mark =
      hints.mark == DecimalMark::unstated && (by_point || is_lone(numeral, ','));
  if (side != Side::none && hints.positive == Side::none) {
    return invalid("is not a number until you say which side is positive{}: {} or {}",
                   needs_mark ? ", and which is the decimal mark" : "",
                   Advice{needs_mark ? DecimalMark::point : hints.mark, Side::credit},
                   Advice{needs_mark ? DecimalMark::comma : hints.mark, Side::debit});
  }
  if (needs_mark) {
    const auto digits = static_cast<int>(numeral.value);
    return ambiguous(
        by_point ? "is ambiguous: in that currency the point may group thousands or mark the "
                   "fraction; {} reads it as {} and {} as {}"
                 : "is ambiguous: the comma may group thousands or mark the fraction; {} reads it "
                   "as {} and {} as {}",
        Advice{by_point ? DecimalMark::comma : DecimalMark::point, hints.positive}, digits,
        Advice{by_point ? DecimalMark::point : DecimalMark::comma, hints.positive},
        SmallDecimal{digits, 3});
  }
  return success;
}

// In francs a long dash before the mark stands for no francs, but elsewhere it is a minus.
Status check_dash_for_francs(std::string_view text) {
  for (const auto& [dash, code] : {std::pair{"\u2013", 0x2013}, std::pair{"\u2014", 0x2014}}) {
    if (Scanner in(after(text, text.find(dash))); in.take(dash) && (in.take('.') || in.take(','))) {
      return ambiguous(
          "is ambiguous: in francs a long dash may mean none, or a minus; to_decimal(replace(x, "
          "char({}), '0')) reads it as none, and to_decimal(replace(x, char({}), '-')) as a minus",
          code, code);
    }
  }
  return success;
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

Result<Amount> large_amount(std::string_view digits, std::int64_t exponent, bool negative,
                            Spelling spelling, Currency currency, DecimalBuffer& buffer) {
  if (!buffer.emptied().assign_digits(digits, exponent, negative)) {
    return invalid("is out of range: it has over {} digits, the most that max_digits can allow",
                   max_precision);
  }
  return Amount{Number(&buffer.decimal), spelling, currency};
}

Spelling spelling_of(std::string_view text, const Numeral& numeral, char mark, bool has_exponent) {
  if (numeral.separators == 0 && numeral.before_dash == 0) {
    return integer_digits(text) ? Spelling::integer : Spelling::other;
  }
  if (mark == ',' || numeral.before_dash == ',' ||
      (numeral.first_separator == '.' && mark != '.')) {
    return Spelling::comma_is_mark;
  }
  return !has_exponent && is_lone(numeral, '.') ? Spelling::point_or_group : Spelling::other;
}

// The numeral has been read with that mark.
AmountForm form_of(const Numeral& numeral, const Ornaments& ornaments, DecimalMark mark,
                   bool has_exponent) {
  const auto is_mark = [](char c) { return c == '.' || c == ','; };
  const bool has_two_readings = !has_exponent && (is_lone(numeral, '.') || is_lone(numeral, ','));
  const bool shows_mark = is_mark(numeral.first_separator) || is_mark(numeral.last_separator);
  return {numeral.text,
          ornaments.unit(),
          shows_mark && !has_two_readings ? mark : DecimalMark::unstated,
          has_two_readings,
          has_exponent,
          ornaments.side() != Side::none};
}

Result<Amount> read_by_grammar(std::string_view text, DecimalBuffer& buffer, AmountHints hints,
                               AmountForm* form) {
  Scanner in(trim(text));
  Ornaments ornaments;
  ornaments.take_prefix(in);
  Numeral numeral = take_numeral(in);
  const Scanner after_numeral = in;
  const std::int64_t power =
      numeral.before_dash == 0 && !numeral.text.empty() ? take_exponent(in) : 0;
  const bool has_exponent = !in.since(after_numeral).empty();
  ornaments.take_suffix(in);
  if (numeral.text.empty() || !in.at_end()) {
    return in.at_end() && ornaments.mean_zero()
               ? Result<Amount>(Amount{.currency = ornaments.currency()})
               : not_a_number();
  }
  if (!numeral.first && is_francs(ornaments.currency())) {
    RECKON_CHECK(check_dash_for_francs(text));
  }
  RECKON_TRY(negative, ornaments.is_negative(hints.positive));
  RECKON_CHECK(check_hints(numeral, power != 0, ornaments, hints));

  const char mark = find_mark(numeral, hints.mark);
  const std::size_t fraction_size = mark == 0 ? 0 : numeral.last.text.size();
  const std::string_view whole =
      mark == 0 ? numeral.text : head(numeral.text, numeral.text.size() - fraction_size - 1);
  const bool dangles = mark == 0 && numeral.separators != 0 && !numeral.last;
  const bool grouped = numeral.separators > static_cast<int>(mark != 0);
  const char known_mark =
      hints.mark == DecimalMark::unstated ? mark : static_cast<char>(hints.mark);
  if (dangles || (grouped && !is_well_grouped(whole, known_mark))) {
    return invalid("is not a number: its separators do not group it in thousands");
  }
  if (form != nullptr) {
    *form = form_of(numeral, ornaments, hints.mark, has_exponent);
  }
  const Spelling spelling = spelling_of(text, numeral, mark, power != 0);
  const std::int64_t exponent =
      power - static_cast<std::int64_t>(fraction_size) - (ornaments.is_percent() ? 2 : 0);
  if (numeral.digits <= int64_digits && exponent <= 0 && exponent >= -int64_digits) {
    return Amount{SmallDecimal{static_cast<std::int64_t>(numeral.value) * (negative ? -1 : 1),
                               static_cast<int>(-exponent)},
                  spelling, ornaments.currency()};
  }
  return large_amount(numeral.text, exponent, negative, spelling, ornaments.currency(), buffer);
}

}  // namespace

// Flattening is worth 0.15 on the benchmark's to_decimal of $1,234.50.
RECKON_FLATTEN Result<Amount> read_amount(std::string_view text, DecimalBuffer& buffer,
                                          AmountHints hints, AmountForm* form) {
  // Plain text that is too long for short_cut.hpp has a short cut of its own.
  if (text.size() > int64_digits && hints.mark != DecimalMark::comma && form == nullptr) {
    if (const std::optional<PrintedNumeral> plain = split_printed_numeral(text)) {
      return large_amount(text, plain->exponent(), plain->has_minus,
                          plain->fraction.empty() ? Spelling::integer : Spelling::other, {},
                          buffer);
    }
  }
  return read_by_grammar(text, buffer, hints, form);
}

}  // namespace reckon

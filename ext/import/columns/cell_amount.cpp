#include "import/columns/cell_amount.hpp"

#include <algorithm>
#include <cmath>

#include "decimal/noise.hpp"
#include "import/columns/as_meant.hpp"
#include "read/amount/short_cut.hpp"

namespace reckon::importer {
namespace {

// A double has no more, so a program that prints one in full loses nothing by it.
constexpr int most_significant_digits = 17;

// A sum of money may have a plus, but hardly with as many digits as a telephone number.
constexpr std::size_t telephone_digits = 10;

// Turns prose away at its first word, which would have to be a currency or a side.
bool may_be_amount(std::string_view text) {
  constexpr std::size_t longest = 400;
  if (text.empty() || text.size() > longest || !is_letter(text.front())) {
    return !text.empty() && text.size() <= longest;
  }
  Scanner in(text);
  Ornaments().take_prefix(in);
  return !is_letter(in.peek());
}

bool is_long(const Number& number, bool is_whole) {
  const int digits = number.precision();
  if (digits <= real_digits) {
    return false;
  }
  const int significant = number.decimal().significant_digits();
  const int whole_digits = digits - number.scale();
  const double real = nearest_real(number);
  return is_whole || significant > most_significant_digits ||
         (whole_digits > whole_digits_with_cents && significant > real_digits) ||
         (number.sign() != 0 && !std::isnormal(real));
}

Numeral numeral_of(std::string_view text, const Amount& amount, const AmountForm& form) {
  if (amount.spelling == Spelling::integer) {
    return Numeral::plain;
  }
  if (form.has_two_readings || amount.number.scale() != 0 ||
      (form.has_exponent && form.mark != DecimalMark::unstated)) {
    return Numeral::fraction;
  }
  const bool is_spaced = std::ranges::all_of(text, [](char c) { return is_digit(c) || c == ' '; });
  return is_spaced ? Numeral::spaced : Numeral::whole;
}

// `text` is the cell as it was written, and `meant` is what was read.
bool is_code(std::string_view text, std::string_view meant, const AmountForm& form) {
  const std::string_view digits = form.numeral;
  if (digits.empty() || !std::ranges::all_of(digits, is_digit)) {
    return false;
  }
  Scanner in(meant);
  const bool has_prefix = !in.take_letters().empty() && (in.take('-'), in.rest() == digits);
  return has_prefix || form.has_exponent || (digits.size() > 1 && digits.front() == '0') ||
         (text.front() == '\'' && meant == digits) ||
         (meant.front() == '+' && digits.size() >= telephone_digits);
}

Word unit_of(std::string_view name) {
  Word unit = 0;
  for (const char c : name) {
    unit = unit << 8 | static_cast<unsigned char>(to_upper(c));
  }
  return unit;
}

bool read_with(std::string_view text, std::string_view meant, DecimalMark mark, CellAmount& cell) {
  DecimalBuffer buffer;
  AmountForm form;
  const Result<Amount> amount = read_amount(meant, buffer, {mark, Side::credit}, &form);
  if (!amount) {
    return false;
  }
  const SmallDecimal* small = amount->number.small();
  cell.is_small = small != nullptr;
  cell.exact = cell.is_small ? *small : SmallDecimal{};
  cell.real = cell.is_small ? 0 : nearest_real(amount->number);
  cell.unit = unit_of(form.unit);
  cell.numeral = numeral_of(meant, *amount, form);
  cell.mark = form.mark;
  cell.lone = form.has_two_readings ? form.numeral[form.numeral.size() - 4] : '\0';
  cell.is_code = cell.numeral != Numeral::fraction && is_code(text, meant, form);
  cell.is_long = is_long(amount->number, cell.numeral != Numeral::fraction);
  cell.has_side = form.has_side;
  return true;
}

// The short cut for -1234.50 and 7, which the grammar would read the same.
bool read_plain(std::string_view text, CellAmount& cell) {
  const std::optional<SmallDecimal> plain =
      text.size() <= real_digits ? read_plain_decimal(text) : std::nullopt;
  if (!plain || spelling_of_plain(text, *plain) == Spelling::point_or_group) {
    return false;
  }
  cell.exact = *plain;
  if (plain->scale != 0) {
    cell.numeral = Numeral::fraction;
    cell.mark = DecimalMark::point;
  } else {
    text.remove_prefix(text.front() == '-' ? 1 : 0);
    cell.is_code = text.size() > 1 && text.front() == '0';
  }
  return true;
}

}  // namespace

std::optional<CellAmount> read_cell_amount(std::string_view text, DecimalMark preferred) {
  std::optional<CellAmount> cell(std::in_place);
  const auto take = [&](std::string_view meant) {
    const auto has_mark = [](char c) { return c == '.' || c == ','; };
    return read_with(text, meant, preferred, *cell) ||
           (std::ranges::any_of(meant, has_mark) &&
            read_with(text, meant, other_mark(preferred), *cell));
  };
  if (!may_be_amount(text) ||
      !(read_plain(text, *cell) || take(text) || take_as_meant(text, take))) {
    cell.reset();
  }
  return cell;
}

}  // namespace reckon::importer

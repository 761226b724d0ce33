#include <algorithm>

#include "fuzz/fuzz.hpp"
#include "read/amount/amount.hpp"
#include "read/amount/short_cut.hpp"
#include "support/decimal_operators.hpp"
#include "typed/convert.hpp"

namespace reckon::test {
namespace {

std::string significant_digits(std::string_view text) {
  std::string digits;
  std::copy_if(text.begin(), text.end(), std::back_inserter(digits), is_digit);
  return digits.erase(0, digits.find_first_not_of('0'));
}

}  // namespace

void check(std::string_view text) {
  const Result<Decimal> number = read_decimal(text);
  const Result<Decimal> with_point = read_decimal(text, DecimalMark::point);
  const Result<Decimal> with_comma = read_decimal(text, DecimalMark::comma);
  if (const std::optional<SmallDecimal> fast = read_plain_decimal(text)) {
    require(text_of(*fast) == text_of(number), "the two readers agree");
  }
  DecimalBuffer buffer;
  const TextArgument argument(text);
  accepted(as_number(argument.input()));  // which also folds full-width text
  if (const Result<Amount> credit = read_amount(text, buffer, {{}, Side::credit});
      accepted(credit)) {
    const Decimal size = credit->number.decimal();
    const Decimal debit = read_amount(text, buffer, {{}, Side::debit})->number.decimal();
    require(compare(debit, number ? size : -size) == 0, "a side changes only the sign");
  }
  if (!accepted(number)) {
    return;
  }
  const std::string plain = text_of(*number);
  require(text_of(read_decimal(plain)) == plain, "a printed number reads back");
  require(plain == text_of(with_point) || plain == text_of(with_comma),
          "some mark reads any number");
  require(significant_digits(text).starts_with(significant_digits(plain)) ||
              text.find_first_of("eE") != std::string_view::npos,
          "no digit is invented");
  const Decimal rounded = at_scale(*number, static_cast<int>(text.size() % 12));
  require(compare(rounded + (*number - rounded), *number) == 0, "b + (a - b) is a");
  require(compare(*number * rounded, rounded * *number) == 0, "products commute");
}

}  // namespace reckon::test

#include "read/amount/pattern.hpp"

#include <algorithm>

#include "fuzz/fuzz.hpp"
#include "support/decimal_operators.hpp"

namespace reckon::test {
namespace {

std::string digits_of(std::string text) {
  std::erase_if(text, [](char c) { return !is_digit(c); });
  return text;
}

Decimal as_shown(const Number& number, const Section& section) {
  return divide(number.decimal() * Decimal(section.percent ? 100 : 1),
                Decimal::ten_to(3 * section.thousands), section.scale, {});
}

}  // namespace

void check(std::string_view text) {
  const Result<Pattern> pattern = read_pattern(text);
  if (!accepted(pattern)) {
    return;
  }
  for (const char* amount : {"0", "0.5", "-1234567.895", "-1e990", "98765432109876543210.125"}) {
    DecimalBuffer buffer;
    const Number number = read_amount(amount, buffer)->number;
    TextBuffer<max_text_size> out;
    if (!accepted(write_in_pattern(out, number, *pattern))) {
      continue;
    }
    const Section& signed_section =
        number.sign() < 0 ? pattern->negative.value_or(pattern->positive) : pattern->positive;
    const Decimal shown = as_shown(number, signed_section);
    const Section unsigned_section =
        number.sign() == 0 ? pattern->zero.value_or(pattern->positive) : pattern->positive;
    const Section section = shown.sign() == 0 ? unsigned_section : signed_section;
    std::string wanted = text_of(shown.sign() == 0 ? as_shown(Number(), section) : shown);
    for (std::size_t i = 0; i < section.optional_digits && wanted.ends_with('0'); ++i) {
      wanted.pop_back();
    }
    require(digits_of(std::string(out.text())) ==
                digits_of(std::string(section.prefix()) + (section.has_digits ? wanted : "") +
                          std::string(section.suffix())),
            "every digit is shown, and no other");
    require(out.text().ends_with(section.suffix()) && is_valid_text(out.text()),
            "nothing is cut off");
  }
}

}  // namespace reckon::test

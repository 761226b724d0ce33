#include "decimal/pattern.hpp"

#include "base/text.hpp"

namespace reckon {
namespace {

const Section& section_for(const Number& number, const Pattern& pattern) {
  return number.sign() < 0 && pattern.negative ? *pattern.negative : pattern.positive;
}

Number as_shown(const Number& number, const Section& section, DecimalBuffer& buffer) {
  const SmallDecimal factor{section.percent ? 100 : 1, 3 * section.thousands};
  return at_scale(multiply(number, factor, buffer), section.scale, buffer);
}

void write_groups(Writer& out, std::string_view whole, const Section& section) {
  while (!section.separator.text().empty() && whole.size() > section.last_group) {
    const std::size_t size = (whole.size() - section.last_group - 1) % section.other_groups + 1;
    out << head(whole, size) << section.separator.text();
    whole.remove_prefix(size);
  }
  out << whole;
}

void write_fraction(Writer& out, std::string_view digits, const Section& section) {
  const std::size_t required = digits.size() - section.optional_digits;
  while (digits.size() > required && digits.ends_with('0')) {
    digits.remove_suffix(1);
  }
  if (!digits.empty()) {
    out << section.mark << digits;
  }
}

}  // namespace

int digits_shown(const Number& number, const Pattern& pattern) {
  DecimalBuffer buffer;
  const Number shown = as_shown(number, section_for(number, pattern), buffer);
  return shown.sign() != 0 ? shown.decimal().order() + shown.scale() : 0;
}

Status write_in_pattern(Writer& out, const Number& number, const Pattern& pattern) {
  DecimalBuffer buffer;
  const Section* section = &section_for(number, pattern);
  Number shown = as_shown(number, *section, buffer);
  if (shown.sign() == 0) {
    section = number.sign() == 0 && pattern.zero ? &*pattern.zero : &pattern.positive;
    shown = as_shown(Number(), *section, buffer);
  }
  if (shown.is_longer_than(max_precision)) {
    return too_many_digits();
  }
  TextBuffer<max_decimal_text> plain;
  plain << shown;
  const std::string_view digits = after(plain.text(), shown.sign() < 0 ? 1 : 0);
  const std::string_view whole = head(digits, digits.find('.'));
  out << head(section->prefix(), section->minus_place)
      << (shown.sign() < 0 && !pattern.negative ? "-" : "")
      << after(section->prefix(), section->minus_place);
  if (section->has_digits) {
    write_groups(out, whole, *section);
    write_fraction(out, after(digits, whole.size() + 1), *section);
  }
  out << section->suffix();
  return success;
}

}  // namespace reckon

#include "decimal/pattern.hpp"

#include "base/text.hpp"

namespace reckon {
namespace {

Number as_shown(const Number& number, const Section& section, DecimalBuffer& buffer) {
  return at_scale(section.percent ? multiply(number, SmallDecimal{100}, buffer) : number,
                  section.scale, buffer);
}

void write_groups(Writer& out, std::string_view whole, const Section& section) {
  while (!section.separator.empty() && whole.size() > section.last_group) {
    const std::size_t size = (whole.size() - section.last_group - 1) % section.other_groups + 1;
    out << head(whole, size) << section.separator;
    whole.remove_prefix(size);
  }
  out << whole;
}

}  // namespace

Status write_in_pattern(Writer& out, const Number& number, const Pattern& pattern) {
  DecimalBuffer buffer;
  const Section* section =
      number.sign() < 0 && pattern.negative ? &*pattern.negative : &pattern.positive;
  Number shown = as_shown(number, *section, buffer);
  if (shown.sign() == 0) {
    section = &pattern.positive;
    shown = as_shown(Number(), *section, buffer);
  }
  if (shown.is_longer_than(max_precision)) {
    return too_many_digits();
  }
  TextBuffer<max_decimal_text> plain;
  plain << shown;
  const std::string_view digits = after(plain.text(), shown.sign() < 0 ? 1 : 0);
  const std::string_view whole = head(digits, digits.find('.'));
  if (shown.sign() < 0 && !pattern.negative) {
    out << '-';
  }
  out << section->prefix;
  write_groups(out, whole, *section);
  if (section->scale > 0) {
    out << section->mark << after(digits, whole.size() + 1);
  }
  out << section->suffix;
  return success;
}

}  // namespace reckon

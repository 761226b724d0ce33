#include "functions/division.hpp"

#include "read/amount/pattern.hpp"

namespace reckon::functions {

Answer typed_share(const Number& total, const Number& weight, const Number& running,
                   const Number& whole, Scale scale) {
  const int digits = scale.digits.value_or(0);
  DecimalBuffer buffer;
  if (compare(at_scale(total, digits, buffer), total) != 0) {
    return invalid(
        "has more than {} fraction digits, so its shares cannot add up to it: round it, "
        "or raise the scale",
        digits);
  }
  if (whole.sign() == 0) {
    return missing();
  }
  const auto part_up_to = [&](const Number& weights, DecimalBuffer& its_buffer) {
    return divide(multiply(total, weights, its_buffer), whole, digits, {}, its_buffer);
  };
  DecimalBuffer other_buffer;
  Number before = part_up_to(add(running, weight, -1, other_buffer), other_buffer);
  return within_limit(add(part_up_to(running, buffer), before, -1, buffer));
}

Answer typed_format(const Number& number, const Input& pattern) {
  RECKON_TRY(value, value_of(pattern).about(1));
  if (value.as<String>() == nullptr) {
    return invalid("is not a pattern: write one as text, like '#,##0.00'").about(1);
  }
  return read_untrimmed(value, [&number](std::string_view text) -> Answer {
    RECKON_TRY(parsed, read_pattern(text).about(1));
    TextBuffer<max_text_size> out;
    RECKON_CHECK(write_in_pattern(out, number, parsed));
    return Written<std::string_view>{out.text()};
  });
}

}  // namespace reckon::functions

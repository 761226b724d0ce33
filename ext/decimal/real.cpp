#include "decimal/real.hpp"

#include <cmath>
#include <cstdlib>

#include "base/text.hpp"
#include "decimal/shortest.hpp"

namespace reckon {
namespace {

SmallDecimal without_trailing_zeros(SmallDecimal value) {
  for (const int zeros : {8, 4, 2, 1}) {
    if (value.scale >= zeros && value.coefficient % power_of_ten(zeros) == 0) {
      value = {value.coefficient / power_of_ten(zeros), value.scale - zeros};
    }
  }
  return value;
}

}  // namespace

Number search_shortest_decimal(double value, DecimalBuffer& buffer) {
  if (std::fabs(value) < 1e15) {
    const int scale = DBL_DIG - digit_count(magnitude(static_cast<std::int64_t>(value)));
    if (std::optional<std::int64_t> coefficient = coefficient_at(value, scale)) {
      return without_trailing_zeros({*coefficient, scale});
    }
  }
  if (value == 0) {
    return {};
  }
  const auto [digits, exponent] = shortest_digits(std::fabs(value));
  if (exponent <= 0 && exponent >= -int64_digits) {
    return SmallDecimal{value < 0 ? -digits : digits, -exponent};
  }
  // A double has at most 17 digits and an exponent within 324, so this always fits.
  PrintBuffer text;
  buffer.emptied().assign_digits(printed(text, SmallDecimal{digits}), exponent, value < 0);
  return Number(&buffer.decimal);
}

double nearest_real(Number value) {
  // std::from_chars would need glibc 2.35. With no decimal point, strtod ignores the locale.
  TextBuffer<max_decimal_text> plain;
  plain << value;
  TextBuffer<max_decimal_text + 8> pointless;
  const std::size_t point = std::min(plain.text().find('.'), plain.text().size());
  pointless << head(plain.text(), point) << after(plain.text(), point + 1) << "e-" << value.scale()
            << '\0';
  return std::strtod(pointless.text().data(), nullptr);
}

Writer& operator<<(Writer& out, Real real) {
  const double size = std::fabs(real.value);
  if (size == 0 || (size >= 1e-7 && size < 1e21)) {
    DecimalBuffer buffer;
    return out << shortest_decimal(real.value, buffer);
  }
  out << (real.value < 0 ? "-" : "");
  if (!std::isfinite(size)) {
    return out << "inf";  // SQLite has no NaN.
  }
  const auto [digits, exponent] = shortest_digits(size);
  const int scale = digit_count(magnitude(digits)) - 1;
  const int power = exponent + scale;
  return out << SmallDecimal{digits, scale} << (power < 0 ? "e-" : "e+")
             << (std::abs(power) < 10 ? "0" : "") << std::abs(power);
}

}  // namespace reckon

#include "decimal/real.hpp"

#include <cmath>
#include <cstdlib>

namespace reckon {

SmallDecimal without_trailing_zeros(SmallDecimal value) {
  for (const int zeros : {8, 4, 2, 1}) {
    if (value.scale >= zeros && value.coefficient % power_of_ten(zeros) == 0) {
      value = {value.coefficient / power_of_ten(zeros), value.scale - zeros};
    }
  }
  return value;
}

Number number_of(Scientific size, bool negative, DecimalBuffer& buffer) {
  if (size.exponent <= 0 && size.exponent >= -int64_digits) {
    return SmallDecimal{negative ? -size.digits : size.digits, -size.exponent};
  }
  // A double has at most 17 digits and an exponent within 324, so this always fits.
  PrintBuffer text;
  buffer.emptied().assign_digits(printed(text, SmallDecimal{size.digits}), size.exponent, negative);
  return Number(&buffer.decimal);
}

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
  return number_of(shortest_digits(std::fabs(value)), value < 0, buffer);
}

double nearest_real(const Number& a, const Number& b) {
  if (FLT_EVAL_METHOD <= 1 && a.small() != nullptr && b.small() != nullptr && a.sign() != 0) {
    SmallDecimal above = *a.small();
    SmallDecimal below = *b.small();
    const int scale = std::max(above.scale, below.scale);
    if (above.widen_to(scale) && below.widen_to(scale) &&
        std::max(magnitude(above.coefficient), magnitude(below.coefficient)) <= 1ULL << 53) {
      return static_cast<double>(above.coefficient) / static_cast<double>(below.coefficient);
    }
  }
  return nearest_to_quotient(a.decimal(), b.decimal());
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

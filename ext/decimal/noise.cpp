#include "decimal/noise.hpp"

namespace reckon {

Number search_without_noise(double value, DecimalBuffer& buffer) {
  if (std::fabs(value) >= static_cast<double>(power_of_ten(whole_digits_with_cents))) {
    return shortest_decimal(value, buffer);
  }
  const int scale = real_digits - 1 - digit_count(magnitude(static_cast<std::int64_t>(value)));
  if (const std::optional<std::int64_t> coefficient = coefficient_near(value, scale)) {
    return without_trailing_zeros({*coefficient, scale});
  }
  Scientific decimal = shortest_digits(std::fabs(value));
  const int extra = digit_count(magnitude(decimal.digits)) - real_digits;
  if (extra > 0) {
    // The loop takes the rounded digits only if they end in 0, and drops those zeros.
    Scientific rounded{at_scale(SmallDecimal{decimal.digits, extra}, 0)->coefficient,
                       decimal.exponent + extra};
    for (; rounded.digits % 10 == 0; decimal = rounded) {
      rounded = {rounded.digits / 10, rounded.exponent + 1};
    }
  }
  return number_of(decimal, value < 0, buffer);
}

}  // namespace reckon

#include "functions/money/real_result.hpp"

#include <cmath>

namespace reckon {
namespace {

bool is_past_cents(const Number& number) {
  return number.precision() - number.scale() > whole_digits_with_cents;
}

Error too_long_for_a_real(const char* advice) {
  return no_answer("the result has over {} digits, so a real would lose its cents: {}", real_digits,
                   advice);
}

Result<double> within_range(double real, bool is_zero, const char* advice) {
  if (!std::isfinite(real) || (real == 0 && !is_zero)) {
    return no_answer("the result is out of range for a real: {}", advice);
  }
  return real;
}

}  // namespace

Result<double> long_real_result(const Number& exact, const char* advice) {
  if (is_past_cents(exact) && exact.decimal().significant_digits() > real_digits) {
    return too_long_for_a_real(advice);
  }
  return within_range(nearest_real(exact), exact.sign() == 0, advice);
}

Result<double> long_faithful_real(const Number& exact, const char* advice) {
  RECKON_TRY(nearest, long_real_result(exact, advice));
  if (DecimalBuffer buffer; compare(without_noise(nearest, buffer), exact) != 0) {
    return no_answer("the result has over {} digits, so a real would change it: {}", real_digits,
                     advice);
  }
  return nearest;
}

Result<double> real_quotient(const Factor& a, const Factor& b, Scale scale, Rounding rounding,
                             const char* advice) {
  DecimalBuffer buffer;
  if (scale.digits && !a.is_approximate && !b.is_approximate) {
    return real_result(divide(a.number, b.number, *scale.digits, rounding, buffer), advice);
  }
  const double real = nearest_real(a.number, b.number);
  if (scale.digits && std::isfinite(real)) {
    return real_result(at_scale(without_noise(real, buffer), *scale.digits, buffer, rounding),
                       advice);
  }
  if (std::fabs(real) >= static_cast<double>(power_of_ten(whole_digits_with_cents))) {
    // Up here a result of 15 digits has at most one after its point.
    const Number cut = divide(a.number, b.number, 1, toward_zero, buffer);
    if (DecimalBuffer other; is_past_cents(cut) && std::isfinite(real)) {
      return compare(multiply(cut, b.number, other), a.number) == 0 ? real_result(cut, advice)
                                                                    : too_long_for_a_real(advice);
    }
  }
  return within_range(real, a.number.sign() == 0, advice);
}

}  // namespace reckon

// How a money_ function's exact result goes out. These give the nearest real, unless it would be
// wrong by a cent or is out of range. The error then ends with the advice, such as "use typed_add".
#pragma once

#include "decimal/noise.hpp"
#include "functions/money/parameters.hpp"

namespace reckon {

inline constexpr const char* sum_advice = "use typed_sum, which gives exact text";

Result<double> long_real_result(const Number& exact, const char* advice);
Result<double> long_faithful_real(const Number& exact, const char* advice);

inline bool is_short(const Number& exact) {
  const SmallDecimal* small = exact.small();
  return small != nullptr && digit_count(magnitude(small->coefficient)) <= real_digits;
}

inline Result<double> real_result(const Number& exact, const char* advice) {
  if (is_short(exact)) [[likely]] {
    return nearest_real(exact);
  }
  return long_real_result(exact, advice);
}

// For a part of a whole. It is an error too if the real would be read back as another number, since
// the parts would then not add up.
inline Result<double> faithful_real(const Number& exact, const char* advice) {
  return is_short(exact) ? nearest_real(exact) : long_faithful_real(exact, advice);
}

// Of a / b, where b is not zero. With a scale it is rounded first, and if an operand was
// approximate the noise of its nearest real is dropped before that.
Result<double> real_quotient(const Factor& a, const Factor& b, Scale scale, Rounding rounding,
                             const char* advice);

}  // namespace reckon

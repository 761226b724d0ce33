// The exact way between doubles and decimals, for every size. real.hpp has the short cuts.
#pragma once

#include <cstdint>

#include "decimal/decimal.hpp"

namespace reckon {

// digits * 10^exponent
struct Scientific {
  std::int64_t digits = 0;
  int exponent = 0;
};

// The shortest decimal that reads back as the double, and of several the nearest. The double is
// finite and above zero.
Scientific shortest_digits(double value);

// The double nearest to a / b, which is infinite if that is too large. b is not zero.
double nearest_to_quotient(const Decimal& a, const Decimal& b);

}  // namespace reckon

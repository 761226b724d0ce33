// Between doubles and decimals. A double counts as the shortest decimal that reads back as it, so
// 0.1 is 0.1, and not the binary fraction nearby.
#pragma once

#include <optional>

#include "base/writer.hpp"
#include "decimal/decimal.hpp"

namespace reckon {

// The double is finite.
Decimal shortest_decimal(double value);

// The same number, if the fast path can hold it. The double may be anything.
std::optional<SmallDecimal> shortest_small_decimal(double value);

// The nearest double, which is infinite for a number that is too large.
double nearest_real(const Decimal& value);

// Writes its shortest decimal, with an exponent only if it is very large or very small.
struct Real {
  double value = 0;
};

Writer& operator<<(Writer& out, Real real);

}  // namespace reckon

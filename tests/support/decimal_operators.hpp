// Lets a test write the laws of Decimal as they are written on paper.
#pragma once

#include "decimal/decimal.hpp"

namespace reckon {

inline Decimal operator+(const Decimal& a, const Decimal& b) { return add(a, b, 1); }
inline Decimal operator-(const Decimal& a, const Decimal& b) { return add(a, b, -1); }
inline Decimal operator-(const Decimal& a) { return Decimal() - a; }
inline Decimal operator*(const Decimal& a, const Decimal& b) { return multiply(a, b); }
inline int compare(const Decimal& a, const Decimal& b) { return (a - b).sign(); }

}  // namespace reckon

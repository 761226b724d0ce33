// The operators. Their operands have been through recognise().
//
//   '0.30' less '0.10' is 0.20, and '2006-03-20' less '2005-12-02' is INTERVAL '108' DAY(3)
#pragma once

#include "base/result.hpp"
#include "typed/result_type.hpp"
#include "typed/value.hpp"

namespace reckon {

// A decimal result is exact, and then rounded once if its type is a declared one.
Result<Value> apply(Operator op, const Value& a, const Value& b, int max_digits);

// -1, 0 or 1, by value.
Result<int> compare(const Value& a, const Value& b);

}  // namespace reckon

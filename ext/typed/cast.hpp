// Gives a value a declared type. This is the one conversion that may round, or drop a part.
//
//   1.425 as DECIMAL(5,2) is 1.43, and 2023-07-13 22:28:18 as DATE is 2023-07-13
#pragma once

#include "base/result.hpp"
#include "typed/value.hpp"

namespace reckon {

Result<Value> cast(const Value& value, const Type& type, DecimalBuffer& buffer);

}  // namespace reckon

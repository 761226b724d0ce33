// The result-type table, shared by every operator. The order of the operands never matters.
#pragma once

#include <cstdint>

#include "base/result.hpp"
#include "typed/type.hpp"

namespace reckon {

enum class Operator : std::uint8_t { subtract, add, multiply };

// An undeclared DECIMAL has max_digits as its precision, and no declared one may have more.
Result<Type> result_type(Operator op, const Type& a, const Type& b, int max_digits);

}  // namespace reckon

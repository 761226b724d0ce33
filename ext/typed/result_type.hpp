// The result-type table, shared by every operator. The order of the operands never matters.
#pragma once

#include <cstdint>

#include "base/result.hpp"
#include "typed/type.hpp"

namespace reckon {

enum class Operator : std::uint8_t { subtract, add, multiply };

// The word that stands between its operands.
Writer& operator<<(Writer& out, Operator op);

// Whether an interval can be added to a value of that kind, which then keeps its type.
constexpr bool moves_by(Kind kind, Qualifier qualifier) {
  return kind == Kind::timestamp || (kind == Kind::date && qualifier.trailing <= Field::day) ||
         (kind == Kind::time && !qualifier.is_year_month());
}

// An undeclared DECIMAL has max_digits as its precision, and no declared one may have more.
Result<Type> result_type(Operator op, const Type& a, const Type& b, int max_digits);

}  // namespace reckon

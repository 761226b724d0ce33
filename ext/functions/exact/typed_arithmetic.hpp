// Typed values, their arithmetic and their order.
#pragma once

#include "functions/dates/parameters.hpp"
#include "functions/definition.hpp"
#include "functions/exact/operands.hpp"
#include "functions/exact/parameters.hpp"
#include "functions/exact/sum.hpp"
#include "typed/arithmetic.hpp"
#include "typed/cast.hpp"
#include "typed/collation.hpp"
#include "typed/literal.hpp"

namespace reckon::functions {

inline Answer typed(const Input& input, const Type& type) {
  RECKON_TRY(value, value_of(input));
  RECKON_TRY(converted, cast(value, type, *input.buffer));
  return Written<Literal>{{converted}};
}

inline Answer typed_type(const Value& operand) { return Written<Type>{operand.type}; }

inline Answer typed_sub_type(const Value& a, const Value& b, MaxDigits max_digits) {
  RECKON_TRY(type, result_type(Operator::subtract, a.type, b.type, max_digits.count));
  return Written<Type>{type};
}

// typed_sub, typed_add and typed_mul
template <Operator Op>
Answer calculate(const Value& a, const Value& b, MaxDigits max_digits) {
  return apply(Op, a, b, max_digits.count);
}

inline Result<int> typed_cmp(const Value& a, const Value& b) { return compare(a, b); }

inline Result<double> interval_total(const Interval& interval, NamedUnit in) {
  return total_in(interval, in.unit);
}

void list_typed_arithmetic(auto& add) {
  add(Scalar<typed, 2>{"typed"});
  add(Scalar<typed_type, 1>{"typed_type"});
  add(Scalar<typed_sub_type, 2, 3>{"typed_sub_type"});
  add(Scalar<calculate<Operator::subtract>, 2, 3>{"typed_sub"});
  add(Scalar<calculate<Operator::add>, 2, 3>{"typed_add"});
  add(Scalar<calculate<Operator::multiply>, 2, 3>{"typed_mul"});
  add(Window<Sum, 1>{"typed_sum"});
  add(Scalar<typed_cmp, 2>{"typed_cmp"});
  add(Scalar<interval_total, 2>{"interval_total"});
  add(Collation<collate>{"typed"});
}

}  // namespace reckon::functions

#include "typed/result_type.hpp"

#include <algorithm>
#include <optional>

namespace reckon {
namespace {

// The digits in the largest 64-bit integer.
constexpr int integer_precision = 19;

Type of_two_decimals(Operator op, const Type& a, const Type& b) {
  const TypeName name = a.name == b.name ? a.name : TypeName::decimal;
  const bool declared = a.declared && b.declared;
  if (op == Operator::multiply) {
    return {name, declared, {}, a.precision + b.precision, a.scale + b.scale};
  }
  const int carry = op == Operator::add ? 1 : 0;
  return {
      name, declared, {}, std::max(a.precision, b.precision) + carry, std::max(a.scale, b.scale)};
}

// In the rest of this file, `high` is the operand whose Kind comes later.

Type of_numbers(Operator op, const Type& low, Type high, int max_digits) {
  switch (high.kind()) {
    case Kind::string:
      return undeclared_decimal(max_digits, 0);
    case Kind::integer:
      return {TypeName::integer};
    case Kind::real:
      return {TypeName::floating};
    default:
      break;
  }
  if (low.kind() == Kind::decimal) {
    high = of_two_decimals(op, low, high);
  } else if (op == Operator::multiply && low.kind() != Kind::real) {
    high.precision += integer_precision;  // A STRING too: it is how a CSV file holds a quantity.
  }
  high.precision = std::min(high.precision, max_digits);
  return high;
}

std::optional<Type> with_interval(const Type& low, Qualifier qualifier) {
  const bool fits = low.kind() == Kind::timestamp ||
                    (low.kind() == Kind::date && qualifier.trailing <= Field::day) ||
                    (low.kind() == Kind::time && !qualifier.is_year_month());
  if (fits) {
    return Type{low.name};
  }
  if (low.kind() == Kind::interval && qualifier.is_family_of(low.interval.qualifier)) {
    return interval_type(qualifier.spanning(low.interval.qualifier));
  }
  return std::nullopt;
}

std::optional<Type> between_moments(Kind low, Kind high) {
  if (low == high) {
    return interval_type(low == Kind::date ? Qualifier{} : day_to_second);
  }
  if (high != Kind::time && (low == Kind::string || low == Kind::date)) {
    return Type{TypeName::integer};
  }
  return std::nullopt;
}

std::optional<Type> look_up(Operator op, const Type& low, const Type& high, int max_digits) {
  if (high.kind() <= Kind::decimal) {
    return of_numbers(op, low, high, max_digits);
  }
  if (high.kind() == Kind::interval && op != Operator::multiply) {
    return with_interval(low, high.interval.qualifier);
  }
  return op == Operator::subtract ? between_moments(low.kind(), high.kind()) : std::nullopt;
}

const char* refusal(Operator op) {
  if (op == Operator::subtract) {
    return "{} less {} is not defined{}";
  }
  return op == Operator::add ? "{} plus {} is not defined{}" : "{} times {} is not defined{}";
}

const char* advice(Operator op, const Type& low, const Type& high) {
  if (op != Operator::multiply && high.kind() == Kind::interval && low.kind() == Kind::date) {
    return "; a DATE moves by days, months or years, so convert it with to_datetime";
  }
  const bool moves_a_moment = low.kind() <= Kind::decimal && high.kind() > Kind::decimal;
  return op != Operator::multiply && moves_a_moment ? "; give the number a unit, as in '5 days'"
                                                    : "";
}

Result<Type> within_limit(Type type, int max_digits) {
  if (type.kind() == Kind::decimal && type.precision > max_digits) {
    return invalid(
        "has {} digits of precision, but max_digits is {}: pass a larger one as the third argument",
        type.precision, max_digits);
  }
  if (type.kind() == Kind::decimal && !type.declared) {
    type.precision = max_digits;
  }
  return type;
}

}  // namespace

Result<Type> result_type(Operator op, const Type& a, const Type& b, int max_digits) {
  RECKON_TRY(left, within_limit(a, max_digits).about(0));
  RECKON_TRY(right, within_limit(b, max_digits).about(1));
  const bool in_order = left.kind() <= right.kind();
  const Type& low = in_order ? left : right;
  const Type& high = in_order ? right : left;
  if (const std::optional<Type> type = look_up(op, low, high, max_digits)) {
    return *type;
  }
  return no_answer(refusal(op), left, right, advice(op, low, high));
}

}  // namespace reckon

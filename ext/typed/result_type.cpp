#include "typed/result_type.hpp"

#include <algorithm>
#include <array>

namespace reckon {
namespace {

// The digits in the largest 64-bit integer.
constexpr int integer_precision = 19;

Type of_two_decimals(Operator op, const Type& a, const Type& b) {
  Type type{a.name == b.name ? a.name : TypeName::decimal, a.declared && b.declared};
  if (op == Operator::multiply) {
    return type.sized(a.precision + b.precision, a.scale + b.scale);
  }
  const int carry = op == Operator::add ? 1 : 0;
  return type.sized(std::max(a.precision, b.precision) + carry, std::max(a.scale, b.scale));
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
    // A STRING too: it is how a CSV file holds a quantity.
    high = high.sized(high.precision + integer_precision, high.scale);
  }
  return high.sized(std::min<int>(high.precision, max_digits), high.scale);
}

Error refusal(Operator op, const Type& a, const Type& b) {
  const Kind low = std::min(a.kind(), b.kind());
  const Kind high = std::max(a.kind(), b.kind());
  if (op != Operator::multiply && high == Kind::interval && low == Kind::date) {
    return no_answer(
        "{} {} {} is not defined; a DATE moves by days, months or years, so convert it with "
        "to_datetime",
        a, op, b);
  }
  if (op != Operator::multiply && low <= Kind::decimal && high > Kind::decimal) {
    return no_answer("{} {} {} is not defined; give the number a unit, as in '5 days'", a, op, b);
  }
  return no_answer("{} {} {} is not defined", a, op, b);
}

bool is_too_precise(const Type& type, int max_digits) {
  return type.kind() == Kind::decimal && type.precision > max_digits;
}

Error too_precise(const Type& type, int max_digits) {
  return invalid(
      "has {} digits of precision, but max_digits is {}: pass a larger one as the third argument",
      type.precision, max_digits);
}

Type limited_to(const Type& type, int max_digits) {
  const bool takes_limit = type.kind() == Kind::decimal && !type.declared;
  return type.sized(takes_limit ? max_digits : type.precision, type.scale);
}

}  // namespace

Writer& operator<<(Writer& out, Operator op) {
  constexpr std::array<const char*, 3> words{"less", "plus", "times"};
  return out << words[static_cast<std::size_t>(op)];
}

Result<Type> result_type(Operator op, const Type& a, const Type& b, int max_digits) {
  if (is_too_precise(a, max_digits)) {
    return too_precise(a, max_digits);
  }
  if (is_too_precise(b, max_digits)) {
    return too_precise(b, max_digits).about(1);
  }
  const bool in_order = a.kind() <= b.kind();
  Type low = limited_to(in_order ? a : b, max_digits);
  Type high = limited_to(in_order ? b : a, max_digits);
  if (high.kind() <= Kind::decimal) {
    return of_numbers(op, low, high, max_digits);
  }
  if (high.kind() == Kind::interval && op != Operator::multiply) {
    if (moves_by(low.kind(), high.interval.qualifier)) {
      return Type{low.name};
    }
    if (low.kind() == Kind::interval &&
        high.interval.qualifier.is_family_of(low.interval.qualifier)) {
      return interval_type(high.interval.qualifier.spanning(low.interval.qualifier));
    }
  } else if (op == Operator::subtract) {
    if (low.kind() == high.kind()) {
      return interval_type(low.kind() == Kind::date ? Qualifier{} : day_to_second);
    }
    if (high.kind() != Kind::time && (low.kind() == Kind::string || low.kind() == Kind::date)) {
      return Type{TypeName::integer};
    }
  }
  return refusal(op, limited_to(a, max_digits), limited_to(b, max_digits));
}

}  // namespace reckon

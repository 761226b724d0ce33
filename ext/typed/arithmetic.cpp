#include "typed/arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/checked.hpp"
#include "typed/convert.hpp"
#include "typed/operand.hpp"

namespace reckon {
namespace {

template <class Number>
Number compute(Operator op, const Number& a, const Number& b) {
  if (op == Operator::multiply) {
    return a * b;
  }
  return op == Operator::add ? a + b : a - b;
}

Result<Value> apply_to_integers(Operator op, std::int64_t a, std::int64_t b) {
  const auto sum = op == Operator::add ? checked_add(a, b) : checked_sub(a, b);
  const auto result = op == Operator::multiply ? checked_mul(a, b) : sum;
  if (!result) {
    return no_answer("the result is out of range for a 64-bit INTEGER: use a DECIMAL operand");
  }
  return value_of(*result);
}

Result<Value> apply_to_reals(Operator op, const Value& a, const Value& b) {
  RECKON_TRY(left, as_real(a).about(0));
  RECKON_TRY(right, as_real(b).about(1));
  const double result = compute(op, left, right);
  if (!std::isfinite(result)) {
    return no_answer("the result is out of range for a FLOAT");
  }
  return value_of(result);
}

Result<Decimal> decimal_operand(const Value& value, int max_digits) {
  RECKON_TRY(number, as_decimal(value));
  if (number.precision() > max_digits) {
    return invalid("has {} digits, but max_digits is {}: pass a larger one as the third argument",
                   number.precision(), max_digits);
  }
  return number;
}

Result<Value> apply_to_decimals(Operator op, const Value& a, const Value& b, const Type& type,
                                int max_digits) {
  RECKON_TRY(left, decimal_operand(a, max_digits).about(0));
  RECKON_TRY(right, decimal_operand(b, max_digits).about(1));
  const Decimal exact = compute(op, left, right);
  const Decimal result =
      type.declared && type.scale < exact.scale() ? exact.at_scale(type.scale) : exact;
  if (result.precision() > max_digits) {
    return no_answer("the result is out of range: it has {} digits, but max_digits is {}",
                     result.precision(), max_digits);
  }
  if (result.precision() > type.precision) {
    return no_answer("the result is out of range: {} holds {} digits before the point", type,
                     type.precision - type.scale);
  }
  return value_of(result);
}

Result<Value> move_by_interval(const Value& value, const Interval& by, Direction direction) {
  if (const auto* moment = value.as<DateTime>()) {
    return value_of(shift(*moment, by, direction));
  }
  if (const auto* time = value.as<TimeOfDay>()) {
    return value_of(shift(*time, by, direction));
  }
  return value_of(shift(*value.as<Interval>(), by, direction));
}

// Each STRING has been read, and the table allows this pair.
Result<Value> apply_to_temporals(Operator op, const Value& a, const Value& b, const Type& type) {
  const Direction direction = op == Operator::add ? Direction::forward : Direction::back;
  if (const auto* by = b.as<Interval>()) {
    return move_by_interval(a, *by, direction);
  }
  if (const auto* by = a.as<Interval>()) {
    return move_by_interval(b, *by, direction);
  }
  if (const auto* time = a.as<TimeOfDay>()) {
    return value_of(interval_between(*time, *b.as<TimeOfDay>()));
  }
  const DateTime& left = *a.as<DateTime>();
  const DateTime& right = *b.as<DateTime>();
  if (type.kind() == Kind::integer) {
    return value_of(std::int64_t{day_number(left.date) - day_number(right.date)});
  }
  return value_of(interval_between(left, right));
}

// Reads each STRING as the kind beside it needs. NULL wins over an error in the other operand.
template <class Operation>
auto with_strings_read(const Value& a, const Value& b, Kind other, Operation operation)
    -> decltype(operation(a, b)) {
  const Result<Value> left = read_beside(a, other);
  const Result<Value> right = read_beside(b, other);
  if (!right && (left || right.fault() == Fault::missing)) {
    return right.error().about(1);
  }
  return left ? operation(*left, *right) : left.error();
}

// The value's place among the values that it can be compared with, if it is not a number.
std::optional<Duration> position_of(const Value& value) {
  if (const auto* moment = value.as<DateTime>()) {
    return since_1970(*moment);
  }
  if (const auto* time = value.as<TimeOfDay>()) {
    return since_midnight(time->time);
  }
  const auto* interval = value.as<Interval>();
  return interval != nullptr ? std::optional{interval->amount} : std::nullopt;
}

Result<int> compare_alike(const Value& a, const Value& b) {
  const std::optional<Duration> first = position_of(a);
  const std::optional<Duration> second = position_of(b);
  if (first && second) {
    return static_cast<int>(*first > *second) - static_cast<int>(*first < *second);
  }
  RECKON_TRY(left, as_decimal(a).about(0));
  RECKON_TRY(right, as_decimal(b).about(1));
  return compare(left, right);
}

}  // namespace

Result<Value> apply(Operator op, const Value& a, const Value& b, int max_digits) {
  RECKON_TRY(type, result_type(op, a.type, b.type, max_digits));
  const Kind highest = std::max(a.type.kind(), b.type.kind());
  return with_strings_read(a, b, highest, [&](const Value& left, const Value& right) {
    switch (highest) {
      case Kind::integer:
        return apply_to_integers(op, *left.as<std::int64_t>(), *right.as<std::int64_t>());
      case Kind::real:
        return apply_to_reals(op, left, right);
      case Kind::string:
      case Kind::decimal:
        return apply_to_decimals(op, left, right, type, max_digits);
      default:
        return apply_to_temporals(op, left, right, type);
    }
  });
}

Result<int> compare(const Value& a, const Value& b) {
  // Values compare if they subtract, unless that would be moving one by an interval.
  const bool one_interval = (a.type.kind() == Kind::interval) != (b.type.kind() == Kind::interval);
  if (one_interval || !result_type(Operator::subtract, a.type, b.type, max_precision)) {
    return no_answer("{} cannot be compared with {}", a.type, b.type);
  }
  const Kind beside = std::max({a.type.kind(), b.type.kind(), Kind::decimal});
  return with_strings_read(a, b, beside, compare_alike);
}

}  // namespace reckon

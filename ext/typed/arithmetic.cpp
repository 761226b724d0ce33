#include "typed/arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "read/amount/common_currency.hpp"
#include "typed/convert.hpp"
#include "typed/operand.hpp"

namespace reckon {
namespace {

Answer apply_to_integers(Operator op, const Value& a, const Value& b) {
  std::optional<SmallDecimal> result = compute(op, a.small_number(), b.small_number());
  if (!result) {
    return no_answer("the result is out of range for a 64-bit INTEGER: use a DECIMAL operand");
  }
  return result->coefficient;
}

Number compute(Operator op, const Number& a, const Number& b, DecimalBuffer& buffer) {
  return op == Operator::multiply ? multiply(a, b, buffer)
                                  : add(a, b, sign_of(direction_of(op)), buffer);
}

Result<double> compute_in_binary(Operator op, const Value& a, const Value& b) {
  RECKON_TRY(left, as_real(a).about(0));
  RECKON_TRY(right, as_real(b).about(1));
  const double sum = op == Operator::add ? left + right : left - right;
  return op == Operator::multiply ? left * right : sum;
}

Result<double> compute_in_decimal(Operator op, const Value& a, const Value& b) {
  DecimalBuffer buffer;
  DecimalBuffer other_buffer;
  RECKON_TRY(left, as_number(a, buffer).about(0));
  RECKON_TRY(right, as_number(b, other_buffer).about(1));
  return nearest_real(compute(op, left, right, buffer));
}

Answer apply_to_reals(Operator op, const Value& a, const Value& b) {
  const auto is_binary = [](Type type) { return type.declared && type.kind() == Kind::real; };
  RECKON_TRY(result, is_binary(a.type) || is_binary(b.type) ? compute_in_binary(op, a, b)
                                                            : compute_in_decimal(op, a, b));
  if (!std::isfinite(result)) {
    return no_answer("the result is out of range for a FLOAT");
  }
  return result;
}

Result<Number> decimal_operand(const Value& value, int max_digits, DecimalBuffer& buffer) {
  const auto* at_hand = value.as<Number>();
  RECKON_TRY(number, at_hand != nullptr ? Result<Number>(*at_hand) : as_number(value, buffer));
  if (number.is_longer_than(max_digits)) {
    return invalid("has {} digits, but max_digits is {}: pass a larger one as the third argument",
                   number.precision(), max_digits);
  }
  return number;
}

Answer apply_to_decimals(Operator op, const Value& a, const Value& b, const Type& type,
                         int max_digits) {
  DecimalBuffer buffer;
  DecimalBuffer other_buffer;
  RECKON_TRY(left, decimal_operand(a, max_digits, buffer).about(0));
  RECKON_TRY(right, decimal_operand(b, max_digits, other_buffer).about(1));
  Number exact = compute(op, left, right, buffer);
  Number result =
      type.declared && type.scale < exact.scale() ? at_scale(exact, type.scale, buffer) : exact;
  const int precision = result.precision();
  if (precision > max_digits) {
    return no_answer("the result is out of range: it has {} digits, but max_digits is {}",
                     precision, max_digits);
  }
  if (precision > type.precision) {
    return no_answer("the result is out of range: {} holds {} digits before the point", type,
                     type.precision - type.scale);
  }
  return result;
}

Answer move_by_interval(const Value& value, const Interval& by, Direction direction) {
  if (const auto* moment = value.as<DateTime>()) {
    return Answer::of(shift(*moment, by, direction));
  }
  if (const auto* time = value.as<TimeOfDay>()) {
    return shift(*time, by, direction);
  }
  return Answer::of(shift(*value.as<Interval>(), by, direction));
}

// Each STRING has been read, and the table allows this pair.
Answer apply_to_temporals(Operator op, const Value& a, const Value& b, const Type& type) {
  if (const auto* by = b.as<Interval>()) {
    return move_by_interval(a, *by, direction_of(op));
  }
  if (const auto* by = a.as<Interval>()) {
    return move_by_interval(b, *by, direction_of(op));
  }
  if (const auto* time = a.as<TimeOfDay>()) {
    return interval_between(*time, *b.as<TimeOfDay>());
  }
  const DateTime& left = *a.as<DateTime>();
  const DateTime& right = *b.as<DateTime>();
  if (type.kind() == Kind::integer) {
    return std::int64_t{day_number(left.date) - day_number(right.date)};
  }
  return interval_between(left, right);
}

// Reads each STRING as the kind beside it needs. NULL wins over an error in the other operand.
template <class Operation>
auto with_strings_read(const Value& a, const Value& b, Kind other, Operation operation)
    -> decltype(operation(a, b)) {
  if (a.as<String>() == nullptr && b.as<String>() == nullptr) {
    return operation(a, b);
  }
  DecimalBuffer left_buffer;
  DecimalBuffer right_buffer;
  Result<Value> left = read_beside(a, other, left_buffer);
  Result<Value> right = read_beside(b, other, right_buffer);
  if (!right && (left || right.fault() == Fault::missing)) {
    return right.error().about(1);
  }
  if (!left) {
    return left.error();
  }
  return operation(*left, *right);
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
  std::optional<Duration> first = position_of(a);
  std::optional<Duration> second = position_of(b);
  if (first && second) {
    return static_cast<int>(*first > *second) - static_cast<int>(*first < *second);
  }
  DecimalBuffer left_buffer;
  DecimalBuffer right_buffer;
  RECKON_TRY(left, as_number(a, left_buffer).about(0));
  RECKON_TRY(right, as_number(b, right_buffer).about(1));
  return compare(left, right);
}

}  // namespace

Answer apply_by_table(Operator op, const Value& a, const Value& b, int max_digits) {
  RECKON_TRY(type, result_type(op, a.type, b.type, max_digits));
  const Kind highest = std::max(a.type.kind(), b.type.kind());
  return with_strings_read(a, b, highest, [&](const Value& left, const Value& right) -> Answer {
    RECKON_CHECK(op != Operator::multiply ? check_currencies(left.currency, right.currency)
                                          : success);
    switch (highest) {
      case Kind::integer:
        return apply_to_integers(op, left, right);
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

Result<int> compare_by_table(const Value& a, const Value& b) {
  // Values compare if they subtract, unless that would be moving one by an interval.
  const bool one_interval = (a.type.kind() == Kind::interval) != (b.type.kind() == Kind::interval);
  if (one_interval || !result_type(Operator::subtract, a.type, b.type, max_precision)) {
    return no_answer("{} cannot be compared with {}", a.type, b.type);
  }
  const Kind beside = std::max({a.type.kind(), b.type.kind(), Kind::decimal});
  return with_strings_read(a, b, beside, compare_alike);
}

}  // namespace reckon

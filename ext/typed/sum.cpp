#include "typed/sum.hpp"

#include <optional>

#include "typed/convert.hpp"

namespace reckon {

Status Sum::add(const Value& value, int weight) {
  if (const auto* interval = value.as<Interval>()) {
    add_interval(*interval, weight);
  } else if (const auto* integer = value.as<std::int64_t>()) {
    add_integer(*integer, weight);
  } else if (value.type.kind() > Kind::decimal) {
    return invalid("cannot be summed: its type is {}, not a number or an interval", value.type);
  } else {
    RECKON_TRY(number, as_decimal(value));
    total_.add(number, weight);
    (value.type.kind() == Kind::string && number.scale() == 0 ? integer_strings_ : decimals_) +=
        weight;
  }
  return success;
}

void Sum::add_interval(const Interval& interval, int weight) {
  const std::int64_t fraction =
      interval.amount.nanos / power_of_ten(max_time_scale - interval.scale);
  total_.add(SmallDecimal{interval.amount.seconds}, weight);
  total_.add(SmallDecimal{fraction, interval.scale}, weight);
  field_uses_[static_cast<std::size_t>(interval.qualifier.leading)] += weight;
  field_uses_[static_cast<std::size_t>(interval.qualifier.trailing)] += weight;
}

Result<Value> Sum::total() const {
  std::optional<Qualifier> span;
  for (std::size_t i = 0; i < field_uses_.size(); ++i) {
    if (const auto field = static_cast<Field>(i); field_uses_[i] != 0) {
      span = Qualifier{span ? span->leading : field, field};
    }
  }
  const bool has_numbers = integers_ + integer_strings_ + decimals_ != 0;
  if (span && has_numbers) {
    return no_answer("an INTERVAL and a number cannot be summed together");
  }
  if (span) {
    return total_of_intervals(*span);
  }
  if (!has_numbers) {
    return missing();
  }
  const Decimal total = total_.total();
  // As in the result-type table, an integer with a STRING is an INTEGER, and two STRINGs are not.
  if (integers_ != 0 && decimals_ == 0) {
    const std::optional<std::int64_t> whole = total.to_int64();
    return whole ? Result<Value>(value_of(*whole))
                 : no_answer(
                       "the total is out of range for a 64-bit INTEGER: sum to_decimal(x) instead");
  }
  if (total.precision() > max_precision) {
    return no_answer(
        "the total is out of range: it has over {} digits, the most that max_digits can allow",
        max_precision);
  }
  return value_of(total);
}

Result<Value> Sum::total_of_intervals(Qualifier qualifier) const {
  if (is_year_month(qualifier.leading) != is_year_month(qualifier.trailing)) {
    return no_answer("a year-month INTERVAL and a day-time INTERVAL cannot be summed together");
  }
  const Decimal total = total_.total();
  const Interval interval{qualifier,
                          Duration::of(total.digits_at(0, int64_digits),
                                       total.digits_at(-max_time_scale, max_time_scale)),
                          total.scale()};
  if (total.precision() - total.scale() > int64_digits || !interval.is_in_range()) {
    return interval_result_out_of_range();
  }
  return value_of(interval);
}

}  // namespace reckon

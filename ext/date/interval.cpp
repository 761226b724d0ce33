#include "date/interval.hpp"

#include "base/digits.hpp"
#include "date/interval_write.hpp"

namespace reckon {

Error interval_result_out_of_range() {
  return no_answer("the result is out of range: an interval holds up to 999999999 years or days");
}

Error interval_out_of_range() {
  return invalid("is out of range: an interval holds up to 999999999 years or days");
}

Result<Interval> shift(const Interval& value, const Interval& by, Direction direction) {
  Interval result{value.qualifier.spanning(by.qualifier),
                  value.amount + by.amount.signed_by(sign_of(direction)),
                  std::max(value.scale, by.scale)};
  if (!result.is_in_range()) {
    return interval_result_out_of_range();
  }
  return result;
}

Result<DateTime> shift_by_months(DateTime value, Interval by, Direction direction) {
  RECKON_TRY(shifted, shift_months(value, by.step().months * sign_of(direction), MonthEnd::clamp));
  if (shifted.date.day != value.date.day) {
    return no_answer(
        direction == Direction::back
            ? "{} {} has no day {}; months_sub stops at the month's last day"
            : "{} {} has no day {}; months_add and months_sub stop at the month's last day",
        month_name(shifted.date.month), shifted.date.year, value.date.day);
  }
  return shifted;
}

TimeOfDay shift(const TimeOfDay& value, const Interval& by, Direction direction) {
  return {time_after_midnight(since_midnight(value.time) + by.amount.signed_by(sign_of(direction))),
          std::max(value.scale, by.scale)};
}

Result<Interval> conform(Interval interval, const IntervalType& type) {
  const Qualifier qualifier = type.qualifier;
  if (!qualifier.is_family_of(interval.qualifier)) {
    return invalid("is not an INTERVAL {}: months and days do not mix", qualifier);
  }
  Duration size = interval.amount.abs();
  const bool has_seconds = qualifier.trailing == Field::second;
  if (!has_seconds && floor_mod(size, Duration{row_of(qualifier.trailing).size}) != Duration{}) {
    return invalid("does not fit INTERVAL {}: its smaller fields would be lost", qualifier);
  }
  const auto leading = static_cast<std::uint64_t>(size.seconds / row_of(qualifier.leading).size);
  if (digit_count(leading) > type.leading_precision) {
    return invalid("is out of range: its leading field has more than the {} digits declared",
                   int{type.leading_precision});
  }
  const int scale = has_seconds ? std::min<int>(interval.scale, type.fraction_precision) : 0;
  if (scale < interval.scale) {
    size.nanos -= static_cast<int>(size.nanos % power_of_ten(max_time_scale - scale));
  }
  return Interval{qualifier, size.signed_by(interval.amount.is_negative() ? -1 : 1), scale};
}

Result<double> total_in(const Interval& interval, const Unit& unit) {
  if (unit.is_months() != interval.qualifier.is_year_month()) {
    return no_answer("an INTERVAL {} has no total in {}s, because a month has no fixed length",
                     interval.qualifier, unit.name);
  }
  if (unit.is_months()) {
    return static_cast<double>(interval.months()) / unit.months;
  }
  // With the common powers of ten cancelled, the division is nearly always the only rounding.
  Duration size = interval.amount.abs();
  std::int64_t nanos = size.nanos;
  std::int64_t divisor = unit.nanos;
  int per_second = nanos_per_second;
  for (; per_second > 1 && nanos % 10 == 0 && divisor % 10 == 0; per_second /= 10) {
    nanos /= 10;
    divisor /= 10;
  }
  const double total =
      (static_cast<double>(size.seconds) * per_second + static_cast<double>(nanos)) /
      static_cast<double>(divisor);
  return interval.amount.is_negative() ? -total : total;
}

}  // namespace reckon

#include "read/interval/terms.hpp"

#include <algorithm>

namespace reckon {
namespace {

// A day-time term shows the fields and digits that its fraction needs: 1.5 hours is 1:30.
Interval day_time_term(const Quantity& quantity, const Unit& unit) {
  const std::int64_t part = quantity.fraction.nanos;
  const std::int64_t nanos = unit.nanos >= nanos_per_second ? part * (unit.nanos / nanos_per_second)
                                                            : part * unit.nanos / nanos_per_second;
  Interval term{{unit.field, unit.field},
                Duration::of_ticks(quantity.whole.value, unit.nanos) + Duration::of(0, nanos)};
  if (unit.field == Field::second) {
    term.scale = std::min(unit.scale + quantity.fraction.scale, max_time_scale);
    return term;
  }
  Field& trailing = term.qualifier.trailing;
  while (trailing != Field::second && nanos % (row_of(trailing).size * nanos_per_second) != 0) {
    trailing = next_field(trailing);
  }
  while (nanos % power_of_ten(max_time_scale - term.scale) != 0) {
    ++term.scale;
  }
  return term;
}

}  // namespace

Error not_an_interval() {
  return unrecognised("is not an interval: write one as '3 months', 'P3M' or INTERVAL '3' MONTH");
}

Quantity take_quantity(Scanner& in) {
  return {in.take_sign_factor(), in.take_digits(), in.peek() == ',', take_fraction(in)};
}

Status Terms::add(const Quantity& quantity, const Unit& unit) {
  if (quantity.fraction.scale > 0 && unit.is_months()) {
    return invalid("is not an interval: a month has no fixed length, and so no fraction");
  }
  if (quantity.has_comma && quantity.fraction.scale == 3 && unit.nanos != nanos_per_second) {
    return ambiguous(
        "is ambiguous: the comma may group thousands or mark the fraction, so leave it out or "
        "write a point");
  }
  // Past this, even a count of microseconds is too long, or has stopped being exact.
  const std::int64_t seconds_each = std::max<std::int64_t>(unit.nanos / nanos_per_second, 1);
  if (quantity.whole.value >= Digits::huge / std::max<std::int64_t>(seconds_each, unit.months)) {
    return interval_out_of_range();
  }
  const Interval term =
      unit.is_months() ? Interval{{unit.field, unit.field}, {quantity.whole.value * unit.months}}
                       : day_time_term(quantity, unit);
  Family& family = unit.is_months() ? year_month_ : day_time_;
  Result<Interval> sum = shift(family.sum.value_or(Interval{term.qualifier}),
                               term.signed_by(quantity.sign), Direction::forward);
  family = {*sum, family.counts || term.amount != Duration{}};
  return sum ? Status(success) : interval_out_of_range();
}

Result<Interval> Terms::sum() const {
  if (year_month_.counts && day_time_.counts) {
    return invalid("is not an interval: months and days do not mix, so apply them one at a time");
  }
  const std::optional<Interval>& sum =
      year_month_.counts || !day_time_.sum ? year_month_.sum : day_time_.sum;
  return sum ? Result<Interval>(*sum) : not_an_interval();
}

}  // namespace reckon

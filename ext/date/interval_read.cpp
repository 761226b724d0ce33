#include "date/interval_read.hpp"

#include <array>
#include <optional>
#include <span>

#include "date/clock.hpp"
#include "date/interval_write.hpp"

namespace reckon {
namespace {

Error not_an_interval() {
  return unrecognised("is not an interval: write one as '3 months', 'P3M' or INTERVAL '3' MONTH");
}

struct Quantity {
  int sign = 1;
  Digits whole;
  Fraction fraction;
};

Quantity take_quantity(Scanner& in) {
  return {in.take_sign_factor(), in.take_digits(), take_fraction(in)};
}

// Adds up the terms of a phrase or an ISO duration.
class Terms {
 public:
  Status add(const Quantity& quantity, const Unit& unit) {
    if (quantity.fraction.scale > 0 && unit.nanos != nanos_per_second) {
      return invalid("is not an interval: only seconds may have a fraction, so use a smaller unit");
    }
    const Qualifier qualifier{unit.field, unit.field};
    if (sum_ && !sum_->qualifier.is_family_of(qualifier)) {
      return invalid("is not an interval: months and days do not mix, so apply them one at a time");
    }
    // Past this, even a count of microseconds is too long, or has stopped being exact.
    const std::int64_t seconds_each = std::max<std::int64_t>(unit.nanos / nanos_per_second, 1);
    if (quantity.whole.value >= Digits::huge / std::max<std::int64_t>(seconds_each, unit.months)) {
      return interval_out_of_range();
    }
    const Duration size = unit.is_months() ? Duration{quantity.whole.value * unit.months}
                                           : Duration::of_ticks(quantity.whole.value, unit.nanos);
    const Interval term{qualifier,
                        (size + Duration{0, quantity.fraction.nanos}).signed_by(quantity.sign),
                        std::max(unit.scale, quantity.fraction.scale)};
    const Result<Interval> sum =
        shift(sum_.value_or(Interval{qualifier}), term, Direction::forward);
    if (!sum) {
      return interval_out_of_range();
    }
    sum_ = *sum;
    return success;
  }

  [[nodiscard]] Result<Interval> sum(int sign) const {
    if (!sum_) {
      return not_an_interval();
    }
    return sum_->signed_by(sign);
  }

 private:
  std::optional<Interval> sum_;
};

Result<Interval> read_phrase(Scanner in) {
  Terms terms;
  do {
    const Quantity quantity = take_quantity(in);
    in.take_spaces();
    const std::optional<Unit> unit = find_unit(in.take_letters());
    if (!quantity.whole || !unit) {
      return not_an_interval();
    }
    RECKON_CHECK(terms.add(quantity, *unit));
    in.take_spaces();
  } while (in.take_mark(',') || !in.at_end());
  return terms.sum(1);
}

// Takes each unit in turn, if it is there. Its designator is its initial.
Status take_iso_terms(Scanner& in, std::span<const Unit> in_order, Terms& terms) {
  for (const Unit& unit : in_order) {
    Scanner ahead = in;
    if (const Quantity quantity = take_quantity(ahead);
        quantity.whole && ahead.take(unit.name[0])) {
      RECKON_CHECK(terms.add(quantity, unit));
      in = ahead;
    }
  }
  return success;
}

Result<Interval> read_iso_duration(Scanner in, int sign) {
  static constexpr std::array date_units{unit_named("year"), unit_named("month"),
                                         unit_named("week"), unit_named("day")};
  static constexpr std::array time_units{unit_named("hour"), unit_named("minute"),
                                         unit_named("second")};
  Terms terms;
  RECKON_CHECK(take_iso_terms(in, date_units, terms));
  if (in.rest().size() > 1 && in.take('T')) {
    RECKON_CHECK(take_iso_terms(in, time_units, terms));
  }
  return in.at_end() ? terms.sum(sign) : not_an_interval();
}

// What follows the word INTERVAL.
Result<Interval> read_literal(Scanner in) {
  const Scanner start = in;
  const int sign = in.take_sign_factor();
  if (!in.take_mark('\'')) {
    return read_phrase(start);
  }
  const std::string_view body = in.take_while([](char c) { return c != '\''; });
  if (!in.take_mark('\'')) {
    return invalid("is not an interval: its quote is not closed");
  }
  const auto read_body = [&]() -> Result<Interval> {
    if (in.at_end()) {
      return read_phrase(Scanner(body));
    }
    RECKON_TRY(type, take_interval_type(in));
    if (!in.at_end()) {
      return invalid("is not an interval: other text follows its qualifier");
    }
    return read_interval_fields(body, type);
  };
  RECKON_TRY(interval, read_body());
  return interval.signed_by(sign);
}

std::optional<Field> take_field(Scanner& in) {
  const std::optional<Unit> unit = find_unit(in.take_letters());
  in.take_spaces();
  // A quarter or a week is a unit, but not a field.
  if (!unit || !same_ignoring_case(unit->name, row_of(unit->field).name)) {
    return std::nullopt;
  }
  return unit->field;
}

bool take_precision(Scanner& in, int least, int most, std::uint8_t& precision) {
  const Digits digits = in.take_digits();
  precision = static_cast<std::uint8_t>(digits.value);
  return digits && digits.value >= least && digits.value <= most;
}

bool take_leading_precisions(Scanner& in, IntervalType& type) {
  Scanner ahead = in;
  ahead.take_digits();
  const bool is_second = type.qualifier.leading == Field::second;
  const bool has_both = is_second && ahead.take_mark(',');
  if ((!is_second || has_both) && !take_precision(in, 1, int64_digits, type.leading_precision)) {
    return false;
  }
  in = has_both ? ahead : in;
  return !is_second || take_precision(in, 0, max_time_scale, type.fraction_precision);
}

}  // namespace

Result<IntervalType> take_interval_type(Scanner& in) {
  const Error bad_qualifier = invalid(
      "has no such interval qualifier: use YEAR, MONTH, DAY, HOUR, MINUTE or SECOND, or a span "
      "such as YEAR TO MONTH or DAY TO SECOND");
  const Error bad_precision =
      invalid("has no such interval precision: a leading one is 1 to 18, and a fraction's 0 to 9");
  const std::optional<Field> leading = take_field(in);
  if (!leading) {
    return bad_qualifier;
  }
  IntervalType type{{*leading, *leading}};
  if (in.take_mark('(') && !(take_leading_precisions(in, type) && in.take_mark(')'))) {
    return bad_precision;
  }
  if (!in.take_word("to")) {
    return type;
  }
  const std::optional<Field> trailing = take_field(in);
  if (!trailing || *trailing <= *leading || is_year_month(*trailing) != is_year_month(*leading)) {
    return bad_qualifier;
  }
  type.qualifier.trailing = *trailing;
  if (*trailing == Field::second && in.take_mark('(') &&
      !(take_precision(in, 0, max_time_scale, type.fraction_precision) && in.take_mark(')'))) {
    return bad_precision;
  }
  return type;
}

Result<Interval> read_interval_fields(std::string_view text, const IntervalType& type) {
  const Error misshapen = invalid("does not have the fields of an INTERVAL {}", type.qualifier);
  const auto [leading, trailing] = type.qualifier;
  Scanner in(trim(text));
  const int sign = in.take_sign_factor();
  const Digits first = in.take_digits();
  if (!first) {
    return misshapen;
  }
  if (first.value >= Digits::huge / row_of(leading).size) {
    return interval_out_of_range();
  }
  std::int64_t whole = first.value * row_of(leading).size;
  for (Field field = leading; field != trailing;) {
    field = next_field(field);
    const FieldRow& row = row_of(field);
    const bool separated = row.separator == ' ' ? in.take_spaces() : in.take(row.separator);
    const Digits count = in.take_digits();
    if (!separated || !count.has_size(1, 2)) {
      return misshapen;
    }
    if (count.value >= row.limit) {
      return invalid("is not an interval: its {} field must be below {}", row.name, row.limit);
    }
    whole += count.value * row.size;
  }
  const Fraction fraction = trailing == Field::second ? take_fraction(in) : Fraction{};
  if (!in.at_end()) {
    return misshapen;
  }
  const Interval interval{type.qualifier, Duration{whole, fraction.nanos}.signed_by(sign),
                          fraction.scale};
  return interval.is_in_range() ? conform(interval, type) : interval_out_of_range();
}

Result<Interval> read_interval(std::string_view text) {
  Scanner in(trim(text));
  if (in.take_word("interval")) {
    return read_literal(in);
  }
  Scanner ahead = in;
  const int sign = ahead.take_sign_factor();
  return ahead.take('P') ? read_iso_duration(ahead, sign) : read_phrase(in);
}

}  // namespace reckon

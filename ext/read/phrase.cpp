#include "read/phrase.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>

#include "read/clock.hpp"

namespace reckon {
namespace {

constexpr Unit month = unit_named("month");
constexpr Unit minute = unit_named("minute");
constexpr Unit nanosecond{"nanosecond", Field::second, 0, 1, max_time_scale};

struct ShortUnit {
  std::string_view spellings;
  Unit unit;
};

constexpr std::array<ShortUnit, 11> short_units{{
    {"y yr yrs", unit_named("year")},
    {"qtr qtrs", unit_named("quarter")},
    {"mo mos mon mons mth mths", month},
    {"w wk wks", unit_named("week")},
    {"d", unit_day},
    {"h hr hrs", unit_named("hour")},
    {"min mins", minute},
    {"s sec secs", unit_named("second")},
    {"ms msec msecs", unit_named("millisecond")},
    {"us usec usecs \u00B5s \u03BCs", unit_named("microsecond")},
    {"ns nsec nsecs nanosecond nanoseconds", nanosecond},
}};

Error not_an_interval() {
  return unrecognised("is not an interval: write one as '3 months', 'P3M' or INTERVAL '3' MONTH");
}

struct Quantity {
  int sign = 1;
  Digits whole;
  bool has_comma = false;
  Fraction fraction;

  [[nodiscard]] bool is_written() const { return whole || (fraction.scale > 0 && !has_comma); }
};

Quantity take_quantity(Scanner& in) {
  return {in.take_sign_factor(), in.take_digits(), in.peek() == ',', take_fraction(in)};
}

std::string_view take_unit_word(Scanner& in) {
  in.take_spaces();
  const Scanner start = in;
  if (!in.take("\u00B5")) {  // the micro sign, or the Greek letter that looks the same
    in.take("\u03BC");
  }
  in.take_letters();
  return in.since(start);
}

std::optional<Unit> find_any_unit(std::string_view word) {
  if (const std::optional<Unit> unit = find_unit(word)) {
    return unit;
  }
  for (const ShortUnit& row : short_units) {
    if (is_listed(word, row.spellings)) {
      return row.unit;
    }
  }
  return std::nullopt;
}

// Terms run from large to small, so the neighbours of an m say whether it is months or minutes.
std::optional<Unit> unit_of_m(const std::optional<Unit>& before, Scanner rest) {
  if (before) {
    return before->field == Field::year ? month : minute;
  }
  rest.take_spaces();
  take_quantity(rest);
  const std::optional<Unit> next = find_any_unit(take_unit_word(rest));
  if (!next || (next->field != Field::day && next->field != Field::second)) {
    return std::nullopt;
  }
  return next->field == Field::day ? month : minute;
}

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

// Adds up the terms of each family.
class Terms {
 public:
  Status add(const Quantity& quantity, const Unit& unit) {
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

  [[nodiscard]] Result<Interval> sum() const {
    if (year_month_.counts && day_time_.counts) {
      return invalid("is not an interval: months and days do not mix, so apply them one at a time");
    }
    const std::optional<Interval>& sum =
        year_month_.counts || !day_time_.sum ? year_month_.sum : day_time_.sum;
    return sum ? Result<Interval>(*sum) : not_an_interval();
  }

 private:
  struct Family {
    std::optional<Interval> sum;
    bool counts = false;  // whether any term is not zero
  };

  Family year_month_;
  Family day_time_;
};

bool starts_clock_duration(Scanner in) {
  in.take_sign();
  const bool has_digits = static_cast<bool>(in.take_digits());
  if (is_digit(in.peek(1)) && in.take('.')) {
    in.take_digits();
  }
  return has_digits && in.take(':') && is_digit(in.peek());
}

// The rest of the text.
Status add_clock_duration(Scanner in, Terms& terms) {
  const int sign = in.take_sign_factor();
  Digits hours = in.take_digits();
  const bool has_days = in.take('.');
  const Digits days = has_days ? std::exchange(hours, in.take_digits()) : Digits{};
  const Digits minutes = in.take(':') ? in.take_digits() : Digits{};
  if (in.at_end()) {
    return ambiguous(
        "is ambiguous: write H:MM:SS, or say which fields it has with typed(x, 'INTERVAL HOUR TO "
        "MINUTE') or typed(x, 'INTERVAL MINUTE TO SECOND')");
  }
  const Digits seconds = in.take(':') ? in.take_digits() : Digits{};
  const Fraction fraction = take_fraction(in);
  if (!in.at_end() || !minutes.has_size(1, 2) || !seconds.has_size(1, 2) || minutes.value > 59 ||
      seconds.value > 59 || (has_days && hours.value > 23)) {
    return invalid(
        "is not a length of time: write it as H:MM:SS, with minutes and seconds below 60");
  }
  if (has_days) {
    RECKON_CHECK(terms.add({sign, days, false, {}}, unit_day));
  }
  RECKON_CHECK(terms.add({sign, hours, false, {}}, unit_named("hour")));
  RECKON_CHECK(terms.add({sign, minutes, false, {}}, minute));
  return terms.add({sign, seconds, false, fraction}, unit_named("second"));
}

// Takes each unit in turn, if it is there. Its designator is its initial.
Status take_iso_terms(Scanner& in, std::span<const Unit> in_order, Terms& terms) {
  for (const Unit& unit : in_order) {
    Scanner ahead = in;
    if (Quantity quantity = take_quantity(ahead); quantity.whole && ahead.take(unit.name[0])) {
      quantity.has_comma = false;  // ISO 8601 never groups.
      RECKON_CHECK(terms.add(quantity, unit));
      in = ahead;
    }
  }
  return success;
}

}  // namespace

Result<Interval> read_phrase(Scanner in, Clocks clocks) {
  Terms terms;
  std::optional<Unit> unit;
  int run_sign = 1;
  do {
    if (clocks == Clocks::read && starts_clock_duration(in)) {
      RECKON_CHECK(add_clock_duration(in, terms));
      break;
    }
    const bool has_sign = Scanner(in).take_sign() != 0;
    Quantity quantity = take_quantity(in);
    quantity.sign = has_sign ? quantity.sign : run_sign;
    const std::string_view word = take_unit_word(in);
    const bool is_m = same_ignoring_case(word, "m");
    unit = is_m ? unit_of_m(unit, in) : find_any_unit(word);
    if (quantity.is_written() && is_m && !unit) {
      return ambiguous("is ambiguous: m may be minutes or months, so write min or mon");
    }
    if (!quantity.is_written() || !unit) {
      return not_an_interval();
    }
    RECKON_CHECK(terms.add(quantity, *unit));
    // Short terms that touch share one sign, as in Go's -1h30m.
    run_sign = is_digit(in.peek()) && !find_unit(word) ? quantity.sign : 1;
    in.take_spaces();
  } while (in.take_mark(',') || !in.at_end());
  return terms.sum();
}

Result<Interval> read_iso_duration(Scanner in) {
  static constexpr std::array date_units{unit_named("year"), month, unit_named("week"), unit_day};
  static constexpr std::array time_units{unit_named("hour"), minute, unit_named("second")};
  Terms terms;
  RECKON_CHECK(take_iso_terms(in, date_units, terms));
  if (in.rest().size() > 1 && in.take('T')) {
    RECKON_CHECK(take_iso_terms(in, time_units, terms));
  }
  return in.at_end() ? terms.sum() : not_an_interval();
}

}  // namespace reckon

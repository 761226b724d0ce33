#include "read/interval/interval.hpp"

#include <optional>

#include "date/interval_write.hpp"
#include "read/date/iso.hpp"
#include "read/interval/iso_duration.hpp"
#include "read/time/clock.hpp"

namespace reckon {
namespace {

// What follows the word INTERVAL.
Result<Interval> read_literal(Scanner in) {
  Scanner start = in;
  const int sign = in.take_sign_factor();
  if (!in.take_mark('\'')) {
    return read_phrase(start, Clocks::read);
  }
  const std::string_view body = in.take_while([](char c) { return c != '\''; });
  if (!in.take_mark('\'')) {
    return invalid("is not an interval: its quote is not closed");
  }
  const auto read_body = [&]() -> Result<Interval> {
    if (in.at_end()) {
      return read_phrase(Scanner(body), Clocks::read);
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

// In any case, singular or plural.
std::optional<Field> take_field(Scanner& in) {
  const std::string_view name = singular(in.take_letters());
  in.take_spaces();
  for (std::size_t i = 0; i < field_rows.size(); ++i) {
    if (same_ignoring_case(name, field_rows[i].name)) {
      return static_cast<Field>(i);
    }
  }
  return std::nullopt;
}

Error bad_qualifier() {
  return invalid(
      "has no such interval qualifier: use YEAR, MONTH, DAY, HOUR, MINUTE or SECOND, or a span "
      "such as YEAR TO MONTH or DAY TO SECOND");
}

Error bad_precision() {
  return invalid(
      "has no such interval precision: a leading one is 1 to 18, and a fraction's 0 to 9");
}

bool take_precision(Scanner& in, int least, int most, std::uint8_t& precision) {
  Digits digits = in.take_digits();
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
  std::optional<Field> leading = take_field(in);
  if (!leading) {
    return bad_qualifier();
  }
  IntervalType type{{*leading, *leading}};
  if (in.take_mark('(') && !(take_leading_precisions(in, type) && in.take_mark(')'))) {
    return bad_precision();
  }
  if (!in.take_word("to")) {
    return type;
  }
  std::optional<Field> trailing = take_field(in);
  if (!trailing || *trailing <= *leading || is_year_month(*trailing) != is_year_month(*leading)) {
    return bad_qualifier();
  }
  type.qualifier.trailing = *trailing;
  if (*trailing == Field::second && in.take_mark('(') &&
      !(take_precision(in, 0, max_time_scale, type.fraction_precision) && in.take_mark(')'))) {
    return bad_precision();
  }
  return type;
}

Result<Interval> read_interval_fields(std::string_view text, const IntervalType& type) {
  const auto misshapen = [&type] {
    return invalid("does not have the fields of an INTERVAL {}", type.qualifier);
  };
  const auto [leading, trailing] = type.qualifier;
  Scanner in(trim(text));
  const int sign = in.take_sign_factor();
  Digits first = in.take_digits();
  if (!first) {
    return misshapen();
  }
  if (first.value >= power_of_ten(14)) {  // More than any interval has seconds, and safe to scale.
    return interval_out_of_range();
  }
  std::int64_t whole = first.value * row_of(leading).size;
  for (Field field = leading; field != trailing;) {
    field = next_field(field);
    const FieldRow& row = row_of(field);
    const bool separated = row.separator == ' ' ? in.take_spaces() : in.take(row.separator);
    Digits count = in.take_digits();
    if (!separated || !count.has_size(1, 2)) {
      return misshapen();
    }
    if (count.value >= row.limit) {
      return invalid("is not an interval: its {} field must be below {}", row.name, row.limit);
    }
    whole += count.value * row.size;
  }
  Fraction fraction = trailing == Field::second ? take_fraction(in) : Fraction{};
  if (!in.at_end()) {
    return misshapen();
  }
  Interval interval{type.qualifier, Duration{whole, fraction.nanos}.signed_by(sign),
                    fraction.scale};
  return interval.is_in_range() ? conform(interval, type) : interval_out_of_range();
}

bool read_printed_interval(std::string_view text, Interval& interval) {
  Scanner in(text);
  if (text.size() > sizeof(PrintBuffer) || !in.take_exactly("INTERVAL '")) {
    return false;
  }
  const int sign = 1 - 2 * static_cast<int>(in.peek() == '-');
  in.take_bytes(static_cast<std::size_t>(sign < 0));
  Digits days = in.take_digits(9);
  Time time;
  Fraction fraction;
  const bool has_clock = in.take(' ');
  if (has_clock) {
    if (in.rest().size() < sizeof(Word) ||
        !iso::read_clock(load_word(in.take_bytes(sizeof(Word)).data()), time)) {
      return false;
    }
    fraction = take_fraction(in);
  }
  if (!days || !in.take_exactly("' DAY") ||
      (days.size() > 2 &&
       !(in.take('(') && in.take_digits(1).value == days.size() && in.take(')'))) ||
      (has_clock && !in.take_exactly(" TO SECOND")) || !in.at_end()) {
    return false;
  }
  Duration size{days.value * seconds_per_day + since_midnight(time).seconds, fraction.nanos};
  interval = {has_clock ? day_to_second : Qualifier{}, size.signed_by(sign), fraction.scale};
  return true;
}

Result<Interval> read_interval(std::string_view text, Clocks clocks) {
  if (Interval interval; read_printed_interval(text, interval)) {
    return interval;
  }
  Scanner in(trim(text));
  if (in.take_word("interval")) {
    return read_literal(in);
  }
  Scanner ahead = in;
  const int sign = ahead.take_sign_factor();
  if (!ahead.take('P')) {
    return read_phrase(in, clocks);
  }
  RECKON_TRY(interval, read_iso_duration(ahead));
  return interval.signed_by(sign);
}

}  // namespace reckon

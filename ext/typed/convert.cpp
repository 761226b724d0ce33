#include "typed/convert.hpp"

#include <cmath>

#include "date/clean.hpp"
#include "date/clock.hpp"
#include "date/interval_read.hpp"
#include "decimal/real.hpp"

namespace reckon {
namespace {

Error wrong_type(const char* wanted, const Value& value) {
  return invalid("is not {}: its type is {}", wanted, value.type);
}

Error not_finite() { return invalid("is out of range: it is not a finite number"); }

Result<DateTime> datetime_of_number(const Decimal& number, bool from_real,
                                    std::optional<Epoch> epoch) {
  const bool fits = number.precision() - number.scale() <= 9 + int64_digits;
  const Ticks ticks{number.digits_at(9, int64_digits), number.digits_at(0, 9),
                    number.digits_at(-Ticks::fraction_digits, Ticks::fraction_digits), from_real};
  if (!epoch && !(fits && is_julian_day(ticks))) {
    return invalid(
        "is not a date, because a bare number could count from several epochs: say which with "
        "to_datetime(x, 'unix'), or 'unix_ms', 'excel', 'yyyymmdd' and others");
  }
  return fits ? datetime_of(ticks, epoch.value_or(Epoch::julian)) : value_out_of_range();
}

// Digits with a sign, a point or an exponent, but none of an amount's other ornaments.
bool is_bare_number(std::string_view text) {
  return text.find_first_not_of("0123456789+-.eE") == std::string_view::npos &&
         !text.ends_with('-');
}

Result<DateTime> datetime_of_text(std::string_view text, const DateReading& how) {
  if (const std::optional<DateTime> clean = read_clean_datetime(text)) {
    return *clean;
  }
  if (how.epoch) {
    const Result<Decimal> number = read_decimal(text);
    if (number) {
      return datetime_of_number(*number, false, how.epoch);
    }
    const Result<DateTime> date = read_datetime(text, how.hints);
    const bool neither = date.fault() == Fault::unrecognised;
    return neither && number.fault() != Fault::unrecognised ? number.error() : date;
  }
  const Result<DateTime> date = read_datetime(text, how.hints);
  if (date || date.fault() == Fault::ambiguous) {
    return date;
  }
  if (const Result<Decimal> number = read_decimal(text); number && is_bare_number(text)) {
    if (date.fault() == Fault::unrecognised) {
      return datetime_of_number(*number, false, std::nullopt);
    }
    return invalid(
        "is not a date as YYYYMMDD; if it counts from an epoch, say which with to_datetime");
  }
  return starts_clock(Scanner(text)) ? invalid("is not a date: it starts with a time of day")
                                     : date;
}

}  // namespace

bool is_empty_cell(std::string_view text) {
  const auto is = [text](std::string_view word) { return same_ignoring_case(text, word); };
  return text.empty() || is("null") || is("\\N") || is("NA") || is("N/A");
}

Result<DateTime> as_datetime(const Value& value, const DateReading& how) {
  if (const auto* moment = value.as<DateTime>()) {
    return *moment;
  }
  if (value.as<String>() != nullptr) {
    return read_cell(value, [&how](std::string_view text) { return datetime_of_text(text, how); });
  }
  if (const auto* count = value.as<std::int64_t>(); count != nullptr && how.epoch) {
    return datetime_of({*count / Ticks::billion, *count % Ticks::billion}, *how.epoch);
  }
  if (value.type.kind() > Kind::decimal) {
    return wrong_type("a date", value);
  }
  RECKON_TRY(number, as_decimal(value));
  return datetime_of_number(number, value.as<double>() != nullptr, how.epoch);
}

Result<TimeOfDay> as_time(const Value& value) {
  if (const auto* time = value.as<TimeOfDay>()) {
    return *time;
  }
  return value.as<String>() != nullptr ? read_cell(value, read_time)
                                       : wrong_type("a time of day", value);
}

Result<Interval> as_interval(const Value& value) {
  if (const auto* interval = value.as<Interval>()) {
    return *interval;
  }
  return value.as<String>() != nullptr ? read_cell(value, read_interval)
                                       : wrong_type("an interval such as '3 months'", value);
}

Result<Decimal> as_decimal(const Value& value, DecimalMark mark) {
  if (const auto* number = value.as<Decimal>()) {
    return *number;
  }
  if (const auto* integer = value.as<std::int64_t>()) {
    return Decimal(*integer);
  }
  if (const auto* real = value.as<double>()) {
    return std::isfinite(*real) ? Result<Decimal>(shortest_decimal(*real)) : not_finite();
  }
  if (value.as<String>() == nullptr) {
    return wrong_type("a number", value);
  }
  return read_cell(value, [mark](std::string_view text) {
    const auto plain = mark == DecimalMark::comma ? std::nullopt : read_small_decimal(text);
    return plain ? Decimal(*plain) : read_decimal(text, mark);
  });
}

Result<double> as_real(const Value& value) {
  if (const auto* real = value.as<double>()) {
    return std::isfinite(*real) ? Result<double>(*real) : not_finite();
  }
  if (const auto* integer = value.as<std::int64_t>()) {
    return static_cast<double>(*integer);
  }
  RECKON_TRY(number, as_decimal(value));
  const double real = nearest_real(number);
  if (!std::isfinite(real) || (real == 0 && compare(number, Decimal()) != 0)) {
    return invalid("is out of range: a FLOAT cannot hold a number of that size");
  }
  return real;
}

Result<std::int64_t> as_integer(const Value& value) {
  if (const auto* integer = value.as<std::int64_t>()) {
    return *integer;
  }
  const Result<Decimal> number = as_decimal(value);
  if (number ? !number->is_whole() : number.fault() == Fault::unrecognised) {
    return invalid("is not a whole number");
  }
  if (!number) {
    return number.error();
  }
  const std::optional<std::int64_t> whole = number->to_int64();
  return whole ? Result<std::int64_t>(*whole) : invalid("is out of range: it does not fit 64 bits");
}

}  // namespace reckon

#include "typed/convert.hpp"

#include <algorithm>

#include "read/interval/interval.hpp"
#include "read/time/clock.hpp"
#include "typed/literal.hpp"

namespace reckon {
namespace {

Error wrong_type(const char* wanted, const Value& value) {
  return invalid("is not {}: its type is {}", wanted, value.type);
}

Error not_finite() { return invalid("is out of range: it is not a finite number"); }

// Digits with a sign, a point or an exponent, but none of an amount's other ornaments.
bool is_bare_number(std::string_view text) {
  return text.find_first_not_of("0123456789+-.eE") == std::string_view::npos &&
         !text.ends_with('-');
}

Result<Number> number_of_text(std::string_view text, DecimalBuffer& buffer,
                              AmountHints hints = {}) {
  RECKON_TRY(amount, read_amount(text, buffer, hints));
  return amount.number;
}

Result<DateTime> datetime_of_epoch_text(std::string_view text, const DateReading& how) {
  DecimalBuffer buffer;
  std::optional<SmallDecimal> plain = read_plain_decimal(text);
  Result<Number> number = plain ? Number(*plain) : number_of_text(text, buffer);
  // An amount's zero, $ -, and its percentages are no count of ticks.
  if (number && text.find('%') == std::string_view::npos &&
      std::any_of(text.begin(), text.end(), is_digit)) {
    return datetime_of(*number, how);
  }
  Result<DateTime> date = read_datetime(text, how.hints);
  const bool neither = date.fault() == Fault::unrecognised;
  return neither && number.fault() > Fault::unrecognised ? number.error() : date;
}

// Text that the date reader refused may still be a Julian day.
Result<DateTime> reconsider(std::string_view text, const DateReading& how, const Error& refusal) {
  DecimalBuffer buffer;
  if (Result<Number> number = number_of_text(text, buffer); number && is_bare_number(text)) {
    if (refusal.fault == Fault::unrecognised) {
      return datetime_of(*number, how);
    }
    return invalid(
        "is not a date as YYYYMMDD; if it counts from an epoch, say which with to_datetime");
  }
  if (find_unit(text) || read_interval(text, Clocks::refused)) {
    return invalid(
        "is not a date: a unit or a step comes after the dates, as in datediff(a, b, 'day') and "
        "date_floor(x, 'month')");
  }
  return starts_clock(Scanner(text)) ? invalid("is not a date: it starts with a time of day")
                                     : refusal;
}

Result<DateTime> datetime_of_text(std::string_view text, const DateReading& how) {
  Result<DateTime> date =
      how.epoch ? datetime_of_epoch_text(text, how) : read_datetime(text, how.hints);
  if (!date && !how.epoch && date.fault() != Fault::ambiguous) {
    date = reconsider(text, how, date.error());
  }
  return date;
}

}  // namespace

Result<DateTime> as_datetime(const Value& value, const DateReading& how) {
  if (value.as<String>() != nullptr) {
    return read_cell(value, [&how](std::string_view text) { return datetime_of_text(text, how); });
  }
  if (const auto* moment = value.as<DateTime>()) {
    return *moment;
  }
  if (const auto* real = value.as<double>()) {
    return std::isfinite(*real) ? datetime_of(*real, how) : not_finite();
  }
  if (value.type.kind() > Kind::decimal) {
    return wrong_type("a date", value);
  }
  DecimalBuffer buffer;
  return datetime_of(*as_number(value, buffer), how);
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
  return value.as<String>() != nullptr
             ? read_cell(value, [](std::string_view text) { return read_interval(text); })
             : wrong_type("an interval such as '3 months'", value);
}

Result<Amount> as_amount(const Value& value, DecimalBuffer& buffer, AmountHints hints) {
  if (value.as<String>() != nullptr) {
    return read_cell(value,
                     [&](std::string_view text) { return read_amount(text, buffer, hints); });
  }
  RECKON_TRY(number, as_number(value, buffer));
  return Amount{number};
}

Result<Number> as_number(const Value& value, DecimalBuffer& buffer, AmountHints hints) {
  if (const auto* number = value.as<Number>()) {
    return *number;
  }
  if (std::optional<SmallDecimal> integer = value.small_number()) {
    return *integer;
  }
  if (const auto* real = value.as<double>()) {
    return std::isfinite(*real) ? Result<Number>(shortest_decimal(*real, buffer)) : not_finite();
  }
  if (value.as<String>() == nullptr) {
    return wrong_type("a number", value);
  }
  return read_cell(value, [&buffer, hints](std::string_view text) {
    auto plain = hints.mark == DecimalMark::comma ? std::nullopt : read_plain_decimal(text);
    return plain ? Number(*plain) : number_of_text(text, buffer, hints);
  });
}

Result<double> as_real(const Value& value) {
  if (const auto* real = value.as<double>()) {
    return std::isfinite(*real) ? Result<double>(*real) : not_finite();
  }
  if (const auto* integer = value.as<std::int64_t>()) {
    return static_cast<double>(*integer);
  }
  DecimalBuffer buffer;
  RECKON_TRY(number, as_number(value, buffer));
  const double real = nearest_real(number);
  if (!std::isfinite(real) || (real == 0 && number.sign() != 0)) {
    return invalid("is out of range: a FLOAT cannot hold a number of that size");
  }
  return real;
}

Result<std::int64_t> as_integer(const Value& value) {
  if (const auto* integer = value.as<std::int64_t>()) {
    return *integer;
  }
  DecimalBuffer buffer;
  Result<Number> number = as_number(value, buffer);
  if (auto whole = number ? number->to_int64() : std::nullopt) {
    return *whole;
  }
  if (number ? !number->decimal().is_whole() : number.fault() == Fault::unrecognised) {
    return invalid("is not a whole number");
  }
  return number ? invalid("is out of range: it does not fit 64 bits") : number.error();
}

Result<DateTime> as_datetime_by_grammar(const Input& input, const DateReading& how) {
  if (is_bare_text(input)) {
    return read_cell(input.text,
                     [&how](std::string_view text) { return datetime_of_text(text, how); });
  }
  if (input.storage == Storage::real && std::isfinite(input.real)) {
    return datetime_of(input.real, how);
  }
  if (input.storage == Storage::integer) {
    return datetime_of(SmallDecimal{input.integer}, how);
  }
  RECKON_TRY(value, value_of(input));
  return as_datetime(value, how);
}

Result<Number> as_number_by_grammar(const Input& input, AmountHints hints) {
  if (is_bare_text(input)) {
    return read_cell(input.text, [&input, hints](std::string_view text) {
      return number_of_text(text, *input.buffer, hints);
    });
  }
  RECKON_TRY(value, value_of(input));
  return as_number(value, *input.buffer, hints);
}

Result<std::int64_t> as_integer(const Input& input) {
  RECKON_TRY(value, value_of(input));
  return as_integer(value);
}

}  // namespace reckon

#include "typed/operand.hpp"

#include "date/clean.hpp"
#include "date/clock.hpp"
#include "date/interval_read.hpp"
#include "typed/convert.hpp"

namespace reckon {
namespace {

Result<Value> read_temporal(std::string_view text) {
  if (const Result<TimeOfDay> time = read_time(text); time.fault() != Fault::unrecognised) {
    return value_of(time);
  }
  if (const Result<Interval> interval = read_interval(text);
      interval.fault() != Fault::unrecognised) {
    return value_of(interval);
  }
  return value_of(read_datetime(text));
}

// A number comes first, because 20230713 is as good an amount as it is a date.
Result<Value> recognise_text(std::string_view text) {
  if (const std::optional<DateTime> clean = read_clean_datetime(text)) {
    return value_of(*clean);
  }
  const Result<Decimal> number = as_decimal(value_of(String{text}));
  if (number) {
    return integer_digits(text) && number->to_int64() ? value_of(String{text}) : value_of(*number);
  }
  const Result<Value> temporal = read_temporal(text);
  if (temporal.fault() != Fault::unrecognised) {
    return temporal;
  }
  return number.fault() != Fault::unrecognised
             ? number.error()
             : unrecognised("is not a number, a date, a time or an interval");
}

}  // namespace

Result<Value> recognise(const Value& value) {
  // An undeclared STRING has no doubled quotes, so the result borrows only what the value did.
  return value.type.kind() == Kind::string && !value.type.declared
             ? read_cell(value, recognise_text)
             : value;
}

Result<Value> read_beside(const Value& value, Kind other) {
  if (value.type.kind() != Kind::string) {
    return value;
  }
  switch (other) {
    case Kind::integer:
      return value_of(as_integer(value));
    case Kind::real:
      return value_of(as_real(value));
    case Kind::date:
    case Kind::timestamp:
      // Not as_datetime: in arithmetic a number is never a Julian day.
      return value_of(read_cell(value, [](std::string_view text) { return read_datetime(text); }));
    default:
      return value_of(as_decimal(value));
  }
}

}  // namespace reckon

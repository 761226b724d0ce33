#include "typed/operand.hpp"

#include "read/interval/interval.hpp"
#include "read/period/part_of_year.hpp"
#include "read/time/clock.hpp"
#include "typed/convert.hpp"
#include "typed/literal.hpp"

namespace reckon {
namespace {

Result<DateTime> read_date_operand(std::string_view text) {
  Result<DateTime> moment = read_datetime(text);
  if (moment.fault() != Fault::unrecognised && could_be_hours_and_minutes(text)) {
    return invalid(
        "could be a half of a year or a length of time: write it as 2024-H1 or as 1h30m");
  }
  return moment;
}

// Text that is none of these is refused as the amount that it may have been meant for.
Result<Value> read_temporal(std::string_view text, const Error& as_amount = {}) {
  Result<Value> value = starts_clock(Scanner(text))
                            ? Result<Value>(read_time(text))
                            : Result<Value>(read_interval(text, Clocks::refused));
  // 20230713:10:28 is a timestamp, though it has the shape of so many hours.
  if (!value && read_interval(text) && !read_datetime(text)) {
    return invalid(
        "is a length of time, but here a clock is read as a TIME: say so with typed(x, 'INTERVAL "
        "DAY TO SECOND')");
  }
  if (value.fault() != Fault::unrecognised) {
    return value;
  }
  Result<DateTime> moment = read_date_operand(text);
  if (moment.fault() != Fault::unrecognised) {
    return moment;
  }
  return as_amount.fault > Fault::unrecognised
             ? as_amount
             : unrecognised("is not a number, a date, a time or an interval");
}

// Whether the first bytes rule out an amount: INTERVAL, 10:30, 7/13 or 2023-07.
bool starts_temporal(Scanner in) {
  const bool has_digits = in.take_digits(5).has_size(1, 4);
  return has_digits ? (in.take(':') || in.take('/') || in.take('-')) && is_digit(in.peek())
                    : in.take("interval");
}

// A number comes first, because 20230713 is as good an amount as it is a date.
Result<Value> recognise_text(std::string_view text, const Input& input) {
  if (starts_temporal(Scanner(text))) {
    return read_temporal(text);
  }
  Result<Amount> amount = read_amount(text, *input.buffer);
  if (!amount) {
    return read_temporal(text, amount.error());
  }
  if (const auto integer =
          amount->spelling == Spelling::integer ? amount->number.to_int64() : std::nullopt) {
    return String{input.text, false, true, *integer};
  }
  return *amount;
}

Result<Value> recognise_cell(const Input& input) {
  return read_cell(input.text,
                   [&input](std::string_view text) { return recognise_text(text, input); });
}

// Text may end with a quote and still be no literal.
Result<Value> recognise_declared(const Input& input) {
  Result<Value> value = value_of(input);
  if (value && !value->type.declared && value->type.kind() == Kind::string) {
    value = recognise_cell(input);
  }
  return value;
}

}  // namespace

Result<Value> recognise_by_grammar(const Input& input) {
  return is_bare_text(input) ? recognise_cell(input) : recognise_declared(input);
}

Result<Value> read_beside(const Value& value, Kind other, DecimalBuffer& buffer) {
  if (value.type.kind() != Kind::string) {
    return value;
  }
  if (other == Kind::date || other == Kind::timestamp) {
    // Not as_datetime: in arithmetic a number is never a Julian day.
    return read_cell(value, read_date_operand);
  }
  const Result<Amount> amount = as_amount(value, buffer);
  if (other != Kind::integer) {
    return amount;
  }
  Result<Value> integer = as_integer(value);
  integer->currency = amount->currency;
  return integer;
}

}  // namespace reckon

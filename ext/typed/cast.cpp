#include "typed/cast.hpp"

#include <algorithm>

#include "read/interval/interval.hpp"
#include "typed/convert.hpp"

namespace reckon {
namespace {

Result<std::int64_t> cast_to_integer(const Value& value, const Type& type, DecimalBuffer& buffer) {
  RECKON_TRY(number, as_number(value, buffer));
  std::optional<std::int64_t> whole = at_scale(number, 0, buffer).to_int64();
  if (!whole || *whole > type.largest() || *whole < -type.largest() - 1) {
    return invalid("is out of range: this type runs from {} to {}", -type.largest() - 1,
                   type.largest());
  }
  return *whole;
}

Result<Number> cast_to_decimal(const Value& value, const Type& type, DecimalBuffer& buffer) {
  RECKON_TRY(number, as_number(value, buffer));
  Number rounded = at_scale(number, type.scale, buffer);
  if (rounded.precision() > type.precision) {
    return invalid("is out of range: {} holds {} digits before the point", type,
                   type.precision - type.scale);
  }
  return rounded;
}

Result<Value> cast_to_string(const Value& value) {
  if (const auto* string = value.as<String>()) {
    const std::string_view text = string->text;
    const auto quotes = static_cast<std::size_t>(std::count(text.begin(), text.end(), '\''));
    const std::size_t added =
        std::string_view("STRING ''").size() + (string->quotes_doubled ? 0 : quotes);
    if (text.size() + added > max_text_size) {
      return invalid("is too long: its literal would be over {} bytes", int{max_text_size});
    }
    if (!is_valid_text(text)) {
      return invalid("is not a STRING: it holds a NUL or is not UTF-8");
    }
  }
  if (value.as<double>() != nullptr) {
    return as_real(value);  // which refuses an infinity
  }
  return value;  // Its text is made when it is written.
}

Result<Value> cast_to_datetime(const Value& value, Kind kind) {
  RECKON_TRY(moment, as_datetime(value));
  return kind == Kind::date ? DateTime{moment.date, {}, 0, Form::declared_date}
                            : moment.as_timestamp();
}

// A TIMESTAMP gives up its time of day, as it does in a CAST.
Result<Value> cast_to_time(const Value& value) {
  Result<TimeOfDay> time = as_time(value);
  Result<DateTime> moment = time ? missing() : as_datetime(value);
  if (moment.fault() == Fault::ambiguous) {
    return moment.error();
  }
  return moment && !moment->is_date() ? TimeOfDay{moment->time, moment->scale} : time;
}

// The value is an interval already, or the fields alone: 3 for MONTH, '1 12' for DAY TO HOUR.
Result<Value> cast_to_interval(const Value& value, const IntervalType& type) {
  Result<Interval> interval = as_interval(value);
  if (interval) {
    return conform(*interval, type);
  }
  TextBuffer<max_text_size> text;
  text << value;
  // Only the qualifier can say what 1:30 is, so the fields have their turn whatever the failure.
  const Result<Interval> fields = read_interval_fields(text.text(), type);
  const bool has_clock =
      text.text().find(':') != std::string_view::npos && is_digit(trim(text.text()).back());
  const bool knows_better =
      value.as<String>() != nullptr && interval.fault() != Fault::unrecognised && !has_clock;
  return fields || !knows_better ? fields : interval;
}

Result<Value> cast_content(const Value& value, const Type& type, DecimalBuffer& buffer) {
  switch (type.kind()) {
    case Kind::string:
      return cast_to_string(value);
    case Kind::integer:
      return cast_to_integer(value, type, buffer);
    case Kind::real:
      return as_real(value);
    case Kind::decimal:
      return cast_to_decimal(value, type, buffer);
    case Kind::date:
    case Kind::timestamp:
      return cast_to_datetime(value, type.kind());
    case Kind::time:
      return cast_to_time(value);
    case Kind::interval:
      break;
  }
  return cast_to_interval(value, type.interval);
}

}  // namespace

Result<Value> cast(const Value& value, const Type& type, DecimalBuffer& buffer) {
  Result<Value> converted = cast_content(value, type, buffer);
  converted->type = type;
  return converted;
}

}  // namespace reckon

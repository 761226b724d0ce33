#include "functions/dates/parameters.hpp"

#include "functions/keywords.hpp"
#include "read/date/how.hpp"
#include "read/period/calendar.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

Error not_above_zero() { return invalid("is not a valid period: it must be above zero"); }

// People pass a calendar to a floor, as they do to quarter_start.
Error unless_calendar(const Value& value, const Error& refusal) {
  return refusal.fault != Fault::missing && value.as<String>() != nullptr &&
                 read_text(value, read_calendar) && !as_integer(value)
             ? invalid(
                   "is a calendar, which has no place here: use quarter_start(x, cal), or the same "
                   "of a year, a month or a week")
             : refusal;
}

}  // namespace

Result<Multiple> Parameter<Multiple>::read(const Value& value) {
  const Result<std::int64_t> count = as_integer(value);
  if (!count) {
    return unless_calendar(value, count.error());
  }
  return *count > 0 ? Result<Multiple>(Multiple{*count}) : not_above_zero();
}

Result<Origin> Parameter<Origin>::read(const Value& value) {
  const Result<DateTime> at = as_datetime(value);
  return at ? Result<Origin>(Origin{*at}) : unless_calendar(value, at.error());
}

Result<MultipleOrOrigin> Parameter<MultipleOrOrigin>::read(const Value& value) {
  // Eight digits are a date: 20230713.
  const auto is_short_integer = [](std::string_view text) {
    return integer_digits(text).has_size(1, 7);
  };
  if (value.as<String>() != nullptr ? read_text(value, is_short_integer)
                                    : value.type.kind() <= Kind::decimal) {
    RECKON_TRY(multiple, Parameter<Multiple>::read(value));
    return MultipleOrOrigin{multiple, {}};
  }
  RECKON_TRY(origin, Parameter<Origin>::read(value));
  return MultipleOrOrigin{{}, origin};
}

Result<Step> Parameter<Step>::read(const Value& value) {
  if (const std::optional<Unit> unit = read_word(value, find_unit)) {
    return step_of(*unit, 1);
  }
  RECKON_TRY(interval, as_interval(value));
  return interval.amount > Duration{} ? Result<Step>(interval.step()) : not_above_zero();
}

Result<NamedUnit> Parameter<NamedUnit>::read(const Value& value) {
  if (std::optional<Unit> unit = read_word(value, find_unit)) {
    return NamedUnit{*unit};
  }
  return invalid("is not a unit: use {}", OneOfNames<units>());
}

Result<DateReading> Parameter<DateReading>::read(const Value& value) {
  return read_word(value, read_how);
}

}  // namespace reckon

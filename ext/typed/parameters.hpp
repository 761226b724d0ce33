// The types that our SQL functions take. Each has one reader, and its default value is what an
// omitted argument means.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <type_traits>

#include "base/result.hpp"
#include "date/calendar.hpp"
#include "date/grid.hpp"
#include "date/shift.hpp"
#include "typed/convert.hpp"
#include "typed/input.hpp"
#include "typed/literal.hpp"
#include "zone/convert.hpp"

namespace reckon {

struct Multiple {
  std::int64_t count = 1;
};

struct Origin {
  DateTime at = default_origin;
};

// The second of two arguments to quarter_floor and its siblings.
struct MultipleOrOrigin {
  Multiple period;
  Origin origin;
};

struct NamedUnit {
  Unit unit = unit_day;
};

struct StatedCalendar {
  Calendar calendar;
  bool is_given = false;
};

struct DifferenceRule {
  MonthEnd rule = MonthEnd::clamp;
};

struct MaxDigits {
  int count = default_max_digits;
};

struct Scale {
  std::optional<int> digits;
};

// The second of two arguments to to_decimal.
struct ScaleOrMark {
  Scale scale;
  AmountHints hints;
};

// The second argument of typed_round.
struct RoundTo {
  int scale = 0;
  Number step;  // Unless it is zero, the result is a multiple of this instead.
};

// A value that the function reads itself, in the light of its options.
struct Cell {
  Input input;
};

template <class T, class... Types>
concept OneOf = (std::same_as<T, Types> || ...);

// The parameters that are nearly always the same on every row. None borrows from its argument.
template <class T>
concept Option = OneOf<T, ClockRule, DateReading, AmountHints, DifferenceRule, MaxDigits, MonthEnd,
                       MultipleOrOrigin, NamedUnit, Origin, Rounding, Scale, ScaleOrMark,
                       StatedCalendar, Step, Type, Zone>;

template <class T>
using As = std::type_identity<T>;

Result<ClockRule> convert(const Value& value, As<ClockRule> wanted);
Result<DateReading> convert(const Value& value, As<DateReading> wanted);
Result<AmountHints> convert(const Value& value, As<AmountHints> wanted);
Result<DifferenceRule> convert(const Value& value, As<DifferenceRule> wanted);
Result<Interval> convert(const Value& value, As<Interval> wanted);
Result<MaxDigits> convert(const Value& value, As<MaxDigits> wanted);
Result<MonthEnd> convert(const Value& value, As<MonthEnd> wanted);
Result<MultipleOrOrigin> convert(const Value& value, As<MultipleOrOrigin> wanted);
Result<NamedUnit> convert(const Value& value, As<NamedUnit> wanted);
Result<Origin> convert(const Value& value, As<Origin> wanted);
Result<Rounding> convert(const Value& value, As<Rounding> wanted);
Result<Scale> convert(const Value& value, As<Scale> wanted);
Result<ScaleOrMark> convert(const Value& value, As<ScaleOrMark> wanted);
Result<StatedCalendar> convert(const Value& value, As<StatedCalendar> wanted);
Result<Step> convert(const Value& value, As<Step> wanted);
Result<Type> convert(const Value& value, As<Type> wanted);
Result<Zone> convert(const Value& value, As<Zone> wanted);

template <class T>
[[gnu::noinline]] Result<T> read_as(const Input& input, As<T> wanted) {
  RECKON_TRY(value, value_of(input));
  return convert(value, wanted);
}

inline Result<DateTime> read_as(const Input& input, As<DateTime> /*wanted*/) {
  return as_datetime(input);
}

inline Result<std::int64_t> read_as(const Input& input, As<std::int64_t> /*wanted*/) {
  return as_integer(input);
}

inline Result<Number> read_as(const Input& input, As<Number> /*wanted*/) {
  return as_number(input);
}

Result<RoundTo> read_step(const Input& input);

inline Result<RoundTo> read_as(const Input& input, As<RoundTo> /*wanted*/) {
  if (input.storage == Storage::integer && input.integer >= 0 && input.integer <= max_precision) {
    return RoundTo{static_cast<int>(input.integer), {}};
  }
  return detached(read_step(by_fields(input)));
}

inline Error bad_period() { return invalid("is not a valid period: it must be above zero"); }

inline Result<Multiple> read_as(const Input& input, As<Multiple> /*wanted*/) {
  RECKON_TRY(count, as_integer(input));
  return count > 0 ? Result<Multiple>(Multiple{count}) : bad_period();
}

inline Result<Input> read_as(const Input& input, As<Input> /*wanted*/) {
  return input.storage == Storage::null ? missing() : Result<Input>(input);
}

inline Result<Cell> read_as(const Input& input, As<Cell> /*wanted*/) {
  return input.storage == Storage::null ? missing() : Result<Cell>(Cell{input});
}

Result<Value> read_as(const Input& input, As<Value> wanted);

// Why that argument cannot be read, for a call that has failed already. There may be no fault.
template <class T>
Error failure_of(const Input& input, As<T> wanted) {
  return read_as(input, wanted).error();
}

Error failure_of(const Input& input, As<Cell> wanted);

// Of two failures, the one to report. NULL wins over an error, and otherwise the first does.
inline Error prevailing(const Error& first, const Error& second) {
  const bool second_wins = first.fault == Fault::none || second.fault == Fault::no_memory ||
                           (second.fault == Fault::missing && first.fault != Fault::no_memory);
  return second_wins ? second : first;
}

}  // namespace reckon

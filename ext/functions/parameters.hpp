// The types that our SQL functions take. Each has one reader: a `convert` from a typed value, or a
// `read_as` from the bare argument.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <tuple>
#include <type_traits>

#include "base/result.hpp"
#include "date/calendar.hpp"
#include "date/grid.hpp"
#include "date/shift.hpp"
#include "typed/convert.hpp"
#include "typed/input.hpp"
#include "typed/literal.hpp"
#include "typed/operand.hpp"
#include "zone/zone.hpp"

namespace reckon {

// How many units lie between two boundaries. Doris, and so the messages, call it the period.
struct Multiple {
  std::int64_t count = 1;
};

struct Origin {
  DateTime at = default_origin;
};

// The second of two arguments to quarter_floor and its siblings.
struct MultipleOrOrigin {
  Multiple multiple;
  Origin origin;
};

// The unit in the function's own name. It is no argument, so it stands last. Through it one body
// serves a whole family, where a template would make a copy for each unit.
struct OwnUnit {
  const Unit* unit = nullptr;
};

struct NamedUnit {
  Unit unit = unit_day;
};

struct StatedCalendar {
  Calendar calendar;
  bool is_given = false;
};

// The third argument of quarters_sub and its siblings. It is a calendar if that is given.
struct RuleOrCalendar {
  MonthEnd rule = MonthEnd::clamp;
  StatedCalendar stated;
};

// The same of quarters_diff, which takes only the rules that stay inside the target month.
struct DifferenceRuleOrCalendar : RuleOrCalendar {};

// Which instant is meant by a clock time that was skipped or repeated.
enum class ClockRule : std::uint8_t {
  error,
  earlier,
  later,
  compatible,  // by the offset before the change
  first,       // the first instant when the clock shows that time or a later one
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

// The same for money_round, which drops a real's noise.
struct MoneyRoundTo {
  RoundTo to;
};

// A value that the function reads itself, because a later argument says how.
struct Unread {
  Input input;
};

template <class T, class... Types>
concept OneOf = (std::same_as<T, Types> || ...);

// The parameters that are nearly always the same on every row, so that what was read from one is
// worth keeping. None may point into its argument.
template <template <class...> class Use>
using WithOptions = Use<AmountHints, ClockRule, DateReading, DifferenceRuleOrCalendar, MaxDigits,
                        MultipleOrOrigin, NamedUnit, Origin, Rounding, RuleOrCalendar, Scale,
                        ScaleOrMark, StatedCalendar, Step, Type, Zone>;

template <class... Types>
struct TypeList {
  template <class T>
  static constexpr bool has = OneOf<T, Types...>;
};

template <class T>
concept Option = WithOptions<TypeList>::has<T>;

// The parameters whose default value is what a call means by leaving them out.
template <class T>
concept Omittable = OneOf<T, AmountHints, ClockRule, DateReading, MaxDigits, MoneyRoundTo,
                          NamedUnit, Origin, OwnUnit, Rounding, RoundTo, Scale, StatedCalendar>;

// Picks the overload that reads a T.
template <class T>
using As = std::type_identity<T>;

Result<ClockRule> convert(const Value& value, As<ClockRule> wanted);
Result<DateReading> convert(const Value& value, As<DateReading> wanted);
Result<AmountHints> convert(const Value& value, As<AmountHints> wanted);
Result<DifferenceRuleOrCalendar> convert(const Value& value, As<DifferenceRuleOrCalendar> wanted);
Result<Interval> convert(const Value& value, As<Interval> wanted);
Result<MaxDigits> convert(const Value& value, As<MaxDigits> wanted);
Result<MultipleOrOrigin> convert(const Value& value, As<MultipleOrOrigin> wanted);
Result<NamedUnit> convert(const Value& value, As<NamedUnit> wanted);
Result<Origin> convert(const Value& value, As<Origin> wanted);
Result<Rounding> convert(const Value& value, As<Rounding> wanted);
Result<RuleOrCalendar> convert(const Value& value, As<RuleOrCalendar> wanted);
Result<Scale> convert(const Value& value, As<Scale> wanted);
Result<ScaleOrMark> convert(const Value& value, As<ScaleOrMark> wanted);
Result<StatedCalendar> convert(const Value& value, As<StatedCalendar> wanted);
Result<Step> convert(const Value& value, As<Step> wanted);
Result<Type> convert(const Value& value, As<Type> wanted);
Result<Zone> convert(const Value& value, As<Zone> wanted);

template <class T>
Result<T> read_as(const Input& input, As<T> wanted) {
  RECKON_TRY(value, value_of(input));
  return convert(value, wanted);
}

Result<Multiple> read_as(const Input& input, As<Multiple> wanted);
Result<RoundTo> read_as(const Input& input, As<RoundTo> wanted);

// From the number that was read from that argument.
Result<RoundTo> round_to_of(const Number& number, const Input& input);

inline Result<DateTime> read_as(const Input& input, As<DateTime> /*wanted*/) {
  return as_datetime_by_grammar(input, plain_reading);
}

inline Result<std::int64_t> read_as(const Input& input, As<std::int64_t> /*wanted*/) {
  return as_integer(input);
}

inline Result<Number> read_as(const Input& input, As<Number> /*wanted*/) {
  return as_number_by_grammar(input, {});
}

inline Result<Value> read_as(const Input& input, As<Value> /*wanted*/) {
  return recognise_by_grammar(input);
}

// As a parameter, an Input is text in which a blank is not NULL.
inline Result<Input> read_as(const Input& input, As<Input> /*wanted*/) {
  return input.storage == Storage::null ? missing() : Result<Input>(input);
}

// A type whose argument may change from row to row has a short cut for its usual spellings. It is
// given the default value, and returns false to leave the argument to read_as.

template <class T>
bool read_by_short_cut(const Input& /*input*/, T& /*parameter*/) {
  return false;
}

inline bool read_by_short_cut(const Input& input, DateTime& moment) {
  return read_iso_datetime(input.text, moment);
}

inline bool read_by_short_cut(const Input& input, std::int64_t& count) {
  count = input.integer;
  return input.storage == Storage::integer;
}

inline bool read_by_short_cut(const Input& input, Multiple& multiple) {
  return read_by_short_cut(input, multiple.count) && multiple.count > 0;
}

inline bool read_by_short_cut(const Input& input, Number& number) {
  return read_usual_number(input, number);
}

inline bool read_by_short_cut(const Input& input, RoundTo& to) {
  to.scale = static_cast<int>(input.integer);
  return input.storage == Storage::integer && input.integer >= 0 && input.integer <= max_precision;
}

inline bool read_by_short_cut(const Input& input, Value& operand) {
  return recognise_by_short_cut(input, operand);
}

inline bool read_by_short_cut(const Input& input, Input& same) {
  same = input;
  return input.storage != Storage::null;
}

// Why that argument cannot be read, for a call that has failed already. There may be no fault.
template <class T>
Error failure_of(const Input& input, As<T> wanted) {
  return read_as(input, wanted).error();
}

Error failure_of(const Input& input, As<Unread> wanted);

inline Error failure_of(const Input& /*input*/, As<OwnUnit> /*wanted*/) { return {}; }

// NULL wins over an error, and otherwise the first does.
inline Error failure_to_report(const Error& first, const Error& second) {
  const bool second_wins = first.fault == Fault::none || second.fault == Fault::no_memory ||
                           (second.fault == Fault::missing && first.fault != Fault::no_memory);
  return second_wins ? second : first;
}

template <class T>
Error failure_at(std::span<const Input> arguments, std::size_t index) {
  return index < arguments.size()
             ? failure_of(arguments[index], As<T>()).about(static_cast<int>(index))
             : Error{};
}

// The failure to report among a call's arguments, or one whose fault is none.
template <class... Parameters>
Error failure_among([[maybe_unused]] std::span<const Input> arguments,
                    As<std::tuple<Parameters...>> /*parameters*/) {
  Error failure;
  std::size_t index = 0;
  ((failure = failure_to_report(failure, failure_at<Parameters>(arguments, index++))), ...);
  return failure;
}

}  // namespace reckon

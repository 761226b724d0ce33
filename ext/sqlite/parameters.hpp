// The types that our SQL functions take. Each has one reader, and its default value is what an
// omitted argument means.
#pragma once

#include <cstdint>
#include <optional>

#include "base/result.hpp"
#include "date/calendar.hpp"
#include "date/grid.hpp"
#include "date/shift.hpp"
#include "sqlite/api.hpp"
#include "typed/convert.hpp"
#include "typed/value.hpp"

namespace reckon::sqlite {

struct Period {
  std::int64_t count = 1;
};

struct Origin {
  DateTime at = default_origin;
};

// The second of two arguments to quarter_floor and its siblings.
struct PeriodOrOrigin {
  Period period;
  Origin origin;
};

struct NamedUnit {
  static constexpr Unit day = unit_named("day");
  Unit unit = day;
};

// A value whose type has been recognised.
struct Operand {
  Value value;
};

// A value that is yet to be read, and is not an empty cell.
struct Cell {
  Value value;
};

// The same for a try_ function, to which a blob or over-long text is just another unreadable value.
struct Attempt {
  Value value;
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
  DecimalMark mark = DecimalMark::unstated;
};

// Defined for the types above, and for DateTime, Interval, Step, Calendar, MonthEnd, DateReading,
// DecimalMark, Type, Value and std::int64_t.
template <class T>
Result<T> read_parameter(sqlite3_value* argument);

// Of two failures, the one to report. NULL wins over an error, and otherwise the first does.
inline Error prevailing(const Error& first, const Error& second) {
  const bool second_wins = first.fault == Fault::none || second.fault == Fault::no_memory ||
                           (second.fault == Fault::missing && first.fault != Fault::no_memory);
  return second_wins ? second : first;
}

// The failure to report among a call's arguments, or one whose fault is none.
template <class... Results>
Error failure_among(const Results&... results) {
  Error failure;
  int index = 0;
  ((failure = results ? failure : prevailing(failure, results.error().about(index)), ++index), ...);
  return failure;
}

}  // namespace reckon::sqlite

#include "sqlite/parameters.hpp"

#include <string_view>
#include <type_traits>

#include "base/scanner.hpp"
#include "sqlite/arguments.hpp"
#include "typed/operand.hpp"

namespace reckon::sqlite {
namespace {

template <class T>
using As = std::type_identity<T>;

template <class T>
struct Keyword {
  std::string_view name;
  T meaning;
};

// Anything but text is read as an empty word, which no reader accepts.
template <class Reader>
auto read_word(const Value& value, Reader read) {
  return value.as<String>() != nullptr ? read_text(value, read) : read(std::string_view());
}

template <class T>
Result<T> find_keyword(const Value& value, std::initializer_list<Keyword<T>> keywords,
                       const char* refusal) {
  return read_word(value, [&](std::string_view word) -> Result<T> {
    for (const Keyword<T>& keyword : keywords) {
      if (same_ignoring_case(word, keyword.name)) {
        return keyword.meaning;
      }
    }
    return invalid(refusal);
  });
}

Result<int> integer_between(const Value& value, int least, int most, const char* name) {
  const Result<std::int64_t> number = as_integer(value);
  if (number.fault() == Fault::missing) {
    return missing();
  }
  if (!number || *number < least || *number > most) {
    return invalid("is not a valid {}: use a whole number from {} to {}", name, least, most);
  }
  return static_cast<int>(*number);
}

Error bad_period() { return invalid("is not a valid period: it must be above zero"); }

Result<Value> read(const Value& value, As<Value> /*wanted*/) { return value; }

Result<std::int64_t> read(const Value& value, As<std::int64_t> /*wanted*/) {
  return as_integer(value);
}

Result<DateTime> read(const Value& value, As<DateTime> /*wanted*/) { return as_datetime(value); }

Result<Interval> read(const Value& value, As<Interval> /*wanted*/) { return as_interval(value); }

Result<Type> read(const Value& value, As<Type> /*wanted*/) { return read_word(value, read_type); }

Result<Period> read(const Value& value, As<Period> /*wanted*/) {
  RECKON_TRY(count, as_integer(value));
  return count > 0 ? Result<Period>(Period{count}) : bad_period();
}

Result<Origin> read(const Value& value, As<Origin> /*wanted*/) {
  RECKON_TRY(at, as_datetime(value));
  return Origin{at};
}

Result<PeriodOrOrigin> read(const Value& value, As<PeriodOrOrigin> /*wanted*/) {
  // Eight digits are a date: 20230713.
  const auto is_short_integer = [](std::string_view text) {
    return integer_digits(text).has_size(1, 7);
  };
  if (value.as<String>() != nullptr ? read_text(value, is_short_integer)
                                    : value.type.kind() <= Kind::decimal) {
    RECKON_TRY(period, read(value, As<Period>()));
    return PeriodOrOrigin{period, {}};
  }
  RECKON_TRY(origin, read(value, As<Origin>()));
  return PeriodOrOrigin{{}, origin};
}

Result<Step> read(const Value& value, As<Step> /*wanted*/) {
  RECKON_TRY(interval, as_interval(value));
  return interval.amount > Duration{} ? Result<Step>(interval.step()) : bad_period();
}

Result<MonthEnd> read(const Value& value, As<MonthEnd> /*wanted*/) {
  return find_keyword<MonthEnd>(
      value,
      {{"clamp", MonthEnd::clamp},
       {"month_end", MonthEnd::month_end},
       {"spill", MonthEnd::spill},
       {"error", MonthEnd::error}},
      "is not a month-end rule: use 'clamp', 'month_end', 'spill' or 'error'");
}

Result<NamedUnit> read(const Value& value, As<NamedUnit> /*wanted*/) {
  if (const std::optional<Unit> unit = read_word(value, find_unit)) {
    return NamedUnit{*unit};
  }
  return invalid(
      "is not a unit: use year, quarter, month, week, day, hour, minute, second, millisecond or "
      "microsecond");
}

Result<Calendar> read(const Value& value, As<Calendar> /*wanted*/) {
  const Result<std::int64_t> month = as_integer(value);
  if (month || value.as<String>() == nullptr) {
    return month ? calendar_starting(*month) : month.error();
  }
  return read_cell(value, read_calendar);
}

Result<DateReading> read(const Value& value, As<DateReading> /*wanted*/) {
  if (const std::optional<Epoch> epoch = read_word(value, find_epoch)) {
    return DateReading{{}, epoch};
  }
  RECKON_TRY(
      hints,
      find_keyword<DateHints>(
          value,
          {{"dmy", {FieldOrder::dmy}},
           {"mdy", {FieldOrder::mdy}},
           {"ymd", {FieldOrder::ymd}},
           {"wall", {.wall_clock = true}}},
          "is not a way to read a date: use 'dmy', 'mdy', 'ymd', 'wall', 'unix', 'unix_ms', "
          "'unix_us', 'unix_ns', 'apple', 'webkit', 'julian', 'excel', 'excel1904' or 'yyyymmdd'"));
  return DateReading{hints, std::nullopt};
}

Result<Operand> read(const Value& value, As<Operand> /*wanted*/) {
  RECKON_TRY(recognised, recognise(value));
  return Operand{recognised};
}

Result<Cell> read(const Value& value, As<Cell> /*wanted*/) {
  if (value.as<String>() != nullptr && read_text(value, is_empty_cell)) {
    return missing();
  }
  return Cell{value};
}

Result<MaxDigits> read(const Value& value, As<MaxDigits> /*wanted*/) {
  RECKON_TRY(count, integer_between(value, default_max_digits, max_precision, "max_digits"));
  return MaxDigits{count};
}

Result<Scale> read(const Value& value, As<Scale> /*wanted*/) {
  RECKON_TRY(digits, integer_between(value, 0, max_precision, "scale"));
  return Scale{digits};
}

Result<DecimalMark> read(const Value& value, As<DecimalMark> /*wanted*/) {
  return find_keyword<DecimalMark>(value, {{".", DecimalMark::point}, {",", DecimalMark::comma}},
                                   "is not a decimal mark: use '.' or ','");
}

Result<ScaleOrMark> read(const Value& value, As<ScaleOrMark> /*wanted*/) {
  if (const Result<DecimalMark> mark = read(value, As<DecimalMark>())) {
    return ScaleOrMark{{}, *mark};
  }
  const Result<Scale> scale = read(value, As<Scale>());
  if (scale.fault() == Fault::invalid) {
    return invalid("is neither a scale, 0 to {}, nor a decimal mark, '.' or ','", max_precision);
  }
  return scale ? Result<ScaleOrMark>(ScaleOrMark{*scale}) : scale.error();
}

}  // namespace

template <class T>
Result<T> read_parameter(sqlite3_value* argument) {
  if constexpr (std::is_same_v<T, Attempt>) {
    const Result<Cell> cell = read_parameter<Cell>(argument);
    if (cell.fault() == Fault::invalid || cell.fault() == Fault::unrecognised) {
      // Not NULL just yet, because that would hide a bad option.
      return Attempt{value_of(String{""})};
    }
    return cell ? Result<Attempt>(Attempt{cell->value}) : cell.error();
  } else {
    RECKON_TRY(value, value_of_argument(argument));
    return read(value, As<T>());
  }
}

template Result<Attempt> read_parameter(sqlite3_value*);
template Result<Calendar> read_parameter(sqlite3_value*);
template Result<Cell> read_parameter(sqlite3_value*);
template Result<DateReading> read_parameter(sqlite3_value*);
template Result<DateTime> read_parameter(sqlite3_value*);
template Result<DecimalMark> read_parameter(sqlite3_value*);
template Result<Interval> read_parameter(sqlite3_value*);
template Result<MaxDigits> read_parameter(sqlite3_value*);
template Result<MonthEnd> read_parameter(sqlite3_value*);
template Result<NamedUnit> read_parameter(sqlite3_value*);
template Result<Operand> read_parameter(sqlite3_value*);
template Result<Origin> read_parameter(sqlite3_value*);
template Result<Period> read_parameter(sqlite3_value*);
template Result<PeriodOrOrigin> read_parameter(sqlite3_value*);
template Result<Scale> read_parameter(sqlite3_value*);
template Result<ScaleOrMark> read_parameter(sqlite3_value*);
template Result<Step> read_parameter(sqlite3_value*);
template Result<Type> read_parameter(sqlite3_value*);
template Result<Value> read_parameter(sqlite3_value*);
template Result<std::int64_t> read_parameter(sqlite3_value*);

}  // namespace reckon::sqlite

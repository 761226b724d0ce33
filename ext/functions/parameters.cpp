#include "functions/parameters.hpp"

#include <string_view>

#include "read/amount/mark.hpp"
#include "read/date/how.hpp"
#include "read/period/calendar.hpp"
#include "read/scanner.hpp"
#include "read/time/zone.hpp"

namespace reckon {
namespace {

Error not_above_zero() { return invalid("is not a valid period: it must be above zero"); }

// Writes the names in a table's rows as a choice: 'a', 'b' or 'c'.
template <const auto& Rows>
struct OneOfNames {
  friend Writer& operator<<(Writer& out, OneOfNames /*names*/) {
    for (const auto& row : Rows) {
      const char* const before = &row == &Rows.back() ? " or '" : ", '";
      out << (&row == &Rows.front() ? "'" : before) << row.name << '\'';
    }
    return out;
  }
};

// Anything but text is read as an empty word, which no reader accepts.
template <class Reader>
auto read_word(const Value& value, Reader read) {
  return value.as<String>() != nullptr ? read_text(value, read) : read(std::string_view());
}

template <class T, class Rows = std::initializer_list<Keyword<T>>>
Result<T> find_keyword(const Value& value, const Rows& keywords, const Error& refusal) {
  return read_word(value, [&](std::string_view word) -> Result<T> {
    for (const auto& keyword : keywords) {
      if (same_ignoring_case(word, keyword.name)) {
        return keyword.meaning;
      }
    }
    return refusal;
  });
}

Result<int> integer_between(const Value& value, int least, int most, const char* name) {
  Result<std::int64_t> number = as_integer(value);
  if (number.fault() == Fault::missing || number.fault() == Fault::ambiguous) {
    return number.error();
  }
  if (!number || *number < least || *number > most) {
    return invalid("is not a valid {}: use a whole number from {} to {}", name, least, most);
  }
  return static_cast<int>(*number);
}

Result<Calendar> as_calendar(const Value& value) {
  Result<std::int64_t> month = as_integer(value);
  if (month || value.as<String>() == nullptr) {
    return month ? calendar_starting(*month) : month.error();
  }
  return read_cell(value, read_calendar);
}

Result<RuleOrCalendar> as_rule_or_calendar(const Value& value,
                                           std::initializer_list<Keyword<MonthEnd>> rules,
                                           const Error& neither) {
  if (const Result<MonthEnd> rule = find_keyword<MonthEnd>(value, rules, neither)) {
    return RuleOrCalendar{*rule, {}};
  }
  const Result<Calendar> calendar = as_calendar(value);
  if (!calendar) {
    // A blank is no rule, so unlike a blank calendar it is not NULL.
    return calendar.fault() <= Fault::unrecognised ? neither : calendar.error();
  }
  return RuleOrCalendar{{}, {*calendar, true}};
}

}  // namespace

Result<Interval> convert(const Value& value, As<Interval> /*wanted*/) { return as_interval(value); }

Result<Type> convert(const Value& value, As<Type> /*wanted*/) {
  return read_word(value, read_type);
}

Result<Origin> convert(const Value& value, As<Origin> /*wanted*/) {
  RECKON_TRY(at, as_datetime(value));
  return Origin{at};
}

Result<MultipleOrOrigin> convert(const Value& value, As<MultipleOrOrigin> /*wanted*/) {
  // Eight digits are a date: 20230713.
  const auto is_short_integer = [](std::string_view text) {
    return integer_digits(text).has_size(1, 7);
  };
  if (value.as<String>() != nullptr ? read_text(value, is_short_integer)
                                    : value.type.kind() <= Kind::decimal) {
    RECKON_TRY(count, as_integer(value));
    return count > 0 ? Result<MultipleOrOrigin>(MultipleOrOrigin{{count}, {}}) : not_above_zero();
  }
  RECKON_TRY(origin, convert(value, As<Origin>()));
  return MultipleOrOrigin{{}, origin};
}

Result<Step> convert(const Value& value, As<Step> /*wanted*/) {
  if (const std::optional<Unit> unit = read_word(value, find_unit)) {
    return step_of(*unit, 1);
  }
  RECKON_TRY(interval, as_interval(value));
  return interval.amount > Duration{} ? Result<Step>(interval.step()) : not_above_zero();
}

Result<RuleOrCalendar> convert(const Value& value, As<RuleOrCalendar> /*wanted*/) {
  return as_rule_or_calendar(
      value,
      {{"clamp", MonthEnd::clamp},
       {"month_end", MonthEnd::month_end},
       {"spill", MonthEnd::spill},
       {"error", MonthEnd::error}},
      invalid(
          "is not a month-end rule or a calendar: use 'clamp', 'month_end', 'spill' or 'error', "
          "or a calendar such as 10, 'nrf' or '4-4-5 ends last sat of sep'"));
}

Result<DifferenceRuleOrCalendar> convert(const Value& value,
                                         As<DifferenceRuleOrCalendar> /*wanted*/) {
  RECKON_TRY(
      given,
      as_rule_or_calendar(
          value, {{"clamp", MonthEnd::clamp}, {"month_end", MonthEnd::month_end}},
          invalid("is not a rule for a difference or a calendar: use 'clamp' or 'month_end', or a "
                  "calendar such as 10, 'nrf' or '4-4-5 ends last sat of sep'")));
  return DifferenceRuleOrCalendar{given};
}

Result<ClockRule> convert(const Value& value, As<ClockRule> /*wanted*/) {
  return find_keyword<ClockRule>(
      value,
      {{"error", ClockRule::error},
       {"earlier", ClockRule::earlier},
       {"later", ClockRule::later},
       {"compatible", ClockRule::compatible},
       {"first", ClockRule::first}},
      invalid("is not a rule for skipped and repeated times: use 'error', "
              "'earlier', 'later', 'compatible' or 'first'"));
}

Result<Zone> convert(const Value& value, As<Zone> /*wanted*/) {
  return value.as<String>() != nullptr ? read_cell(value, read_zone) : read_zone("");
}

Result<NamedUnit> convert(const Value& value, As<NamedUnit> /*wanted*/) {
  if (std::optional<Unit> unit = read_word(value, find_unit)) {
    return NamedUnit{*unit};
  }
  return invalid("is not a unit: use {}", OneOfNames<units>());
}

Result<StatedCalendar> convert(const Value& value, As<StatedCalendar> /*wanted*/) {
  RECKON_TRY(calendar, as_calendar(value));
  return StatedCalendar{calendar, true};
}

Result<DateReading> convert(const Value& value, As<DateReading> /*wanted*/) {
  return read_word(value, read_how);
}

Result<MaxDigits> convert(const Value& value, As<MaxDigits> /*wanted*/) {
  RECKON_TRY(count, integer_between(value, default_max_digits, max_precision, "max_digits"));
  return MaxDigits{count};
}

Result<Rounding> convert(const Value& value, As<Rounding> /*wanted*/) {
  return find_keyword<Rounding>(value, roundings,
                                invalid("is not a way to round: use {}", OneOfNames<roundings>()));
}

Result<Multiple> read_as(const Input& input, As<Multiple> /*wanted*/) {
  RECKON_TRY(count, as_integer(input));
  return count > 0 ? Result<Multiple>(Multiple{count}) : not_above_zero();
}

Result<RoundTo> read_as(const Input& input, As<RoundTo> /*wanted*/) {
  RECKON_TRY(number, as_number(input));
  return round_to_of(number, input);
}

Result<RoundTo> round_to_of(const Number& number, const Input& input) {
  if (number.scale() > 0 || input.text.find('.') != std::string_view::npos) {
    return number.sign() > 0 ? Result<RoundTo>(RoundTo{0, number})
                             : invalid("is not a step to round to: it must be above zero");
  }
  const std::int64_t digits = number.to_int64().value_or(INT64_MAX);
  if (digits < -max_precision || digits > max_precision) {
    return invalid(
        "is neither a count of fraction digits, from -{} to {}, nor a step such as '0.05'",
        max_precision, max_precision);
  }
  if (digits >= 0) {
    return RoundTo{static_cast<int>(digits), {}};
  }
  const auto zeros = static_cast<int>(-digits);
  return RoundTo{0, zeros <= int64_digits ? Number(SmallDecimal{power_of_ten(zeros)})
                                          : Number(Decimal::ten_to(zeros), *input.buffer)};
}

Result<Scale> convert(const Value& value, As<Scale> /*wanted*/) {
  RECKON_TRY(digits, integer_between(value, 0, max_precision, "scale"));
  return Scale{digits};
}

Result<AmountHints> convert(const Value& value, As<AmountHints> /*wanted*/) {
  return read_word(value, read_mark);
}

Result<ScaleOrMark> convert(const Value& value, As<ScaleOrMark> /*wanted*/) {
  if (Result<AmountHints> mark = convert(value, As<AmountHints>())) {
    return ScaleOrMark{{}, *mark};
  }
  Result<Scale> scale = convert(value, As<Scale>());
  if (scale.fault() == Fault::invalid) {
    return invalid(
        "is neither a scale, 0 to {}, nor a decimal mark or a side: '.', ',', 'credit' or 'debit'",
        max_precision);
  }
  return scale ? Result<ScaleOrMark>(ScaleOrMark{*scale, {}}) : scale.error();
}

Error failure_of(const Input& input, As<Unread> /*wanted*/) {
  const Result<Value> value = value_of(input);
  const auto read_nothing = [](std::string_view /*text*/) { return Status(unrecognised("")); };
  const Fault fault = value && value->as<String>() != nullptr
                          ? read_cell(*value, read_nothing).fault()
                          : value.fault();
  return fault == Fault::missing ? missing() : Error{};
}

}  // namespace reckon

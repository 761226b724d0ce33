#include "functions/dates/port_parameters.hpp"

#include "functions/keywords.hpp"
#include "read/date/by_format.hpp"

namespace reckon {
namespace {

Result<int> integer_up_to(int most, const Value& value, const Error& refusal) {
  const Result<std::int64_t> number = as_integer(value);
  if (number.fault() == Fault::missing) {
    return missing();
  }
  return number && *number >= 0 && *number <= most ? Result<int>(static_cast<int>(*number))
                                                   : refusal;
}

}  // namespace

Result<WeekMode> Parameter<WeekMode>::read(const Value& value) {
  RECKON_TRY(number, integer_up_to(7, value,
                                   invalid("is not a mode: use 0 to 7, where 3 gives ISO weeks, or "
                                           "use fiscal_week(x, cal) for a calendar")));
  return WeekMode{number};
}

Result<Part> Parameter<Part>::read(const Value& value) {
  return read_word(value, [](std::string_view word) -> Result<Part> {
    const std::optional<Unit> unit = find_unit(word);
    for (const PartRow& row : part_rows) {
      if (unit && unit->name == row.name) {
        return static_cast<Part>(&row - part_rows.data());
      }
    }
    return word.find('_') != std::string_view::npos
               ? invalid(
                     "is not one unit: for several, use date_format, as in date_format(x, '%Y%m')")
               : invalid("is not a unit: use {}", OneOfNames<units>());
  });
}

Result<Shift> Parameter<Shift>::read(const Value& value) {
  if (const Result<std::int64_t> days = as_integer(value)) {
    return Shift{{{}, step_of(unit_day, *days).length}};
  }
  const Result<Interval> interval = as_interval(value);
  if (DecimalBuffer buffer; interval.fault() == Fault::unrecognised || as_number(value, buffer)) {
    return invalid("is neither an interval, such as '3 months', nor a whole number of days");
  }
  return interval ? Result<Shift>(Shift{*interval}) : interval.error();
}

Error not_a_unit_to_truncate_to() {
  return invalid(
      "is not a unit from 'second' to 'year', as in date_trunc(x, 'quarter'): for any other step, "
      "use date_floor");
}

Result<DateOrUnit> Parameter<DateOrUnit>::read(const Input& input) {
  RECKON_TRY(value, value_of(input));
  if (const std::optional<Unit> unit = read_word(value, find_unit);
      unit && !unit->is_fractional()) {
    return DateOrUnit{{}, &units[unit_row(unit->name)]};
  }
  const Result<DateTime> moment = as_datetime_by_grammar(input, plain_reading);
  if (moment || moment.fault() == Fault::missing) {
    return moment ? Result<DateOrUnit>(DateOrUnit{*moment}) : missing();
  }
  const bool is_word = !input.text.empty() && std::ranges::all_of(input.text, is_letter);
  return is_word && !same_ignoring_case(input.text, "now") ? not_a_unit_to_truncate_to()
                                                           : moment.error();
}

Result<Weekday> Parameter<Weekday>::read(const Value& value) {
  return read_word(value, [](std::string_view word) -> Result<Weekday> {
    for (int number = 0; number < 7; ++number) {
      const std::string_view name = weekday_name(number);
      if (word.size() >= 2 &&
          same_ignoring_case(word, word.size() <= 3 ? head(name, word.size()) : name)) {
        return Weekday{number};
      }
    }
    return invalid("is not a weekday: write one like 'mo', 'mon' or 'monday'");
  });
}

Result<RoundsOff> Parameter<RoundsOff>::read(const Value& value) {
  RECKON_TRY(number,
             integer_up_to(1, value, invalid("does not say whether to round: use true or false")));
  return RoundsOff{number != 0};
}

Result<DateFormat> Parameter<DateFormat>::read(const Value& value) {
  static_assert(longest_format == max_text_size);
  return value.as<String>() != nullptr ? read_untrimmed(value, read_format) : read_format("");
}

}  // namespace reckon

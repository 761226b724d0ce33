#include "functions/dates/calendar_parameters.hpp"

#include "functions/keywords.hpp"
#include "read/period/calendar.hpp"
#include "typed/convert.hpp"

namespace reckon {
namespace {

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

Result<StatedCalendar> Parameter<StatedCalendar>::read(const Value& value) {
  RECKON_TRY(calendar, as_calendar(value));
  return StatedCalendar{calendar, true};
}

Result<Period> Parameter<Period>::read(const Input& input) {
  const Result<Value> value = value_of(input);
  if (!value && value.fault() != Fault::missing) {
    return value.error();
  }
  return read_word(*value, [](std::string_view word) -> Result<Period> {
    for (const PeriodRow& row : period_rows) {
      if (same_ignoring_case(word, row.name) || is_listed(word, row.other_names)) {
        return static_cast<Period>(&row - period_rows.data());
      }
    }
    return invalid("is not a period: use {}", OneOfNames<period_rows>());
  });
}

Result<RuleOrCalendar> Parameter<RuleOrCalendar>::read(const Value& value) {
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

Result<DifferenceRuleOrCalendar> Parameter<DifferenceRuleOrCalendar>::read(const Value& value) {
  RECKON_TRY(
      given,
      as_rule_or_calendar(
          value, {{"clamp", MonthEnd::clamp}, {"month_end", MonthEnd::month_end}},
          invalid("is not a rule for a difference or a calendar: use 'clamp' or 'month_end', or a "
                  "calendar such as 10, 'nrf' or '4-4-5 ends last sat of sep'")));
  return DifferenceRuleOrCalendar{given};
}

}  // namespace reckon

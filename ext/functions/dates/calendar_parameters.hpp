// A calendar as an argument, alone or in place of a month-end rule, and one of its periods.
#pragma once

#include "date/calendar.hpp"
#include "date/shift.hpp"
#include "functions/parameter.hpp"

namespace reckon {

struct StatedCalendar {
  Calendar calendar;
  bool is_given = false;
};

template <>
struct Parameter<StatedCalendar> : Option, Omittable {
  static Result<StatedCalendar> read(const Value& value);
};

constexpr Calendar calendar_for(Period period, const StatedCalendar& stated) {
  return stated.is_given ? stated.calendar : Calendar::default_for(period);
}

// An empty one is an error.
template <>
struct Parameter<Period> : Option {
  static Result<Period> read(const Input& input);
};

// The third argument of quarters_sub and its siblings. It is a calendar if that is given.
struct RuleOrCalendar {
  MonthEnd rule = MonthEnd::clamp;
  StatedCalendar stated;
};

template <>
struct Parameter<RuleOrCalendar> : Option {
  static Result<RuleOrCalendar> read(const Value& value);
};

// The same of quarters_diff, which takes only the rules that stay inside the target month.
struct DifferenceRuleOrCalendar : RuleOrCalendar {};

template <>
struct Parameter<DifferenceRuleOrCalendar> : Option {
  static Result<DifferenceRuleOrCalendar> read(const Value& value);
};

}  // namespace reckon

// A date's fields, names and weeks, as Doris and MySQL number them.
#pragma once

#include "functions/dates/port_parameters.hpp"
#include "functions/definition.hpp"
#include "value/answer.hpp"

namespace reckon::functions {

// year(x), and the rest that are one part each
template <Part Which>
Result<int> field(DateTime value) {
  constexpr PartRow part = row_of(Which);
  return part.of(value);
}

inline Result<int> dayofweek(DateTime value) {
  return *field<Part::weekday_from_sunday>(value) + 1;
}

inline Result<int> extract(Part part, DateTime value) { return row_of(part).of(value); }

inline Answer dayname(DateTime value) {
  return Written<std::string_view>{weekday_name(*field<Part::weekday>(value))};
}

inline Answer monthname(DateTime value) {
  return Written<std::string_view>{month_name(value.date.month)};
}

inline Result<int> week(DateTime value, WeekMode mode) { return week_of(value.date, mode); }

inline Result<int> yearweek(DateTime value, WeekMode mode) {
  const YearAndWeek found = year_and_week_of(value.date, mode);
  return found.year >= 0 ? Result<int>(found.year * 100 + found.week) : result_out_of_range();
}

void list_fields(auto& add) {
  add(Scalar<field<Part::year>, 1>{"year"});
  add(Scalar<field<Part::month>, 1>{"month"});
  add(Scalar<field<Part::day>, 1>{"day"});
  add(Scalar<field<Part::day>, 1>{"dayofmonth"});
  add(Scalar<field<Part::hour>, 1>{"hour"});
  add(Scalar<field<Part::minute>, 1>{"minute"});
  add(Scalar<field<Part::second>, 1>{"second"});
  add(Scalar<field<Part::microsecond>, 1>{"microsecond"});
  add(Scalar<field<Part::day_of_year>, 1>{"dayofyear"});
  add(Scalar<dayofweek, 1>{"dayofweek"});
  add(Scalar<field<Part::weekday>, 1>{"weekday"});
  add(Scalar<field<Part::week_3>, 1>{"weekofyear"});
  add(Scalar<field<Part::year_of_week_3>, 1>{"year_of_week"});
  add(Scalar<dayname, 1>{"dayname"});
  add(Scalar<monthname, 1>{"monthname"});
  add(Scalar<week, 1, 2>{"week"});
  add(Scalar<yearweek, 1, 2>{"yearweek"});
  add(Scalar<extract, 2>{"extract"});
}

}  // namespace reckon::functions

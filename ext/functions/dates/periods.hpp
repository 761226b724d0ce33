// Where a date falls in a calendar year or a fiscal one.
#pragma once

#include "functions/dates/date_or_label.hpp"
#include "functions/definition.hpp"

namespace reckon::functions {

// Every function here is f(x [, cal]). It finds the period that holds x, and asks one question of
// it.
template <Period Which, auto Question>
auto of_period(const DateOrLabel& value, const StatedCalendar& stated)
    -> decltype(Question({}, {})) {
  RECKON_TRY(moment, moment_of(value, Which, stated));
  const Calendar calendar = calendar_for(Which, stated);
  return Question(calendar, calendar.place_of(Which, moment.date));
}

inline Result<Date> start(const Calendar& in, Place place) { return in.start_of(place); }
inline Result<Date> end(const Calendar& in, Place place) { return in.end_of(place); }
inline Result<Label> label(const Calendar& in, Place place) { return in.label_of(place); }
inline Result<int> year(const Calendar& in, Place place) { return in.year_of(place); }
inline Result<int> number(const Calendar& in, Place place) { return in.label_of(place).number; }

template <Period Which>
void list_period(auto& add, const char* start_name, const char* end_name, const char* label_name) {
  add(Scalar<of_period<Which, start>, 1, 2>{start_name});
  add(Scalar<of_period<Which, end>, 1, 2>{end_name});
  add(Scalar<of_period<Which, label>, 1, 2>{label_name});
}

void list_periods(auto& add) {
  add(Scalar<of_period<Period::quarter, number>, 1, 2>{"quarter"});
  add(Scalar<of_period<Period::year, year>, 2>{"fiscal_year"});
  add(Scalar<of_period<Period::month, number>, 2>{"fiscal_month"});
  add(Scalar<of_period<Period::week, number>, 2>{"fiscal_week"});
  list_period<Period::year>(add, "year_start", "year_end", "year_label");
  list_period<Period::quarter>(add, "quarter_start", "quarter_end", "quarter_label");
  list_period<Period::month>(add, "month_start", "month_end", "month_label");
  list_period<Period::week>(add, "week_start", "week_end", "week_label");
}

}  // namespace reckon::functions

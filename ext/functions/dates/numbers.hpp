// Days, months and seconds as numbers, and the steps from a day to a weekday.
#pragma once

#include "functions/dates/port_parameters.hpp"
#include "functions/definition.hpp"
#include "value/answer.hpp"

namespace reckon::functions {

// next_day(x, weekday) and previous_day(x, weekday)
template <Direction Towards>
Result<Date> weekday_beyond(DateTime value, Weekday wanted) {
  const int ahead = wanted.number - weekday_of_day(day_number(value.date));
  return add_days(value.date,
                  std::int64_t{floor_mod(ahead * sign_of(Towards) - 1, 7) + 1} * sign_of(Towards));
}

inline Result<Date> to_monday(DateTime value) {
  return add_days(value.date, -weekday_of_day(day_number(value.date)));
}

inline Result<Date> makedate(std::int64_t year, std::int64_t day) {
  if (year < 0 || year > 9999) {
    return value_out_of_range();
  }
  if (day < 1) {
    return invalid("is not a day of a year: it must be above zero").about(1);
  }
  return add_days({static_cast<int>(year), 1, 1}, std::min<std::int64_t>(day - 1, INT32_MAX));
}

// Doris gives year 0 no leap day, so its numbers fit our days only from here on.
inline constexpr int first_numbered_day = day_number({0, 3, 1});
inline constexpr int number_of_1970 = 366 - day_number({1, 1, 1});

inline Error has_no_number() {
  return invalid("is out of range: day numbers run from 60, which is 0000-03-01, to 9999-12-31");
}

inline Result<int> to_days(DateTime value) {
  const int day = day_number(value.date);
  return day >= first_numbered_day ? Result<int>(day + number_of_1970) : has_no_number();
}

inline Result<Date> from_days(std::int64_t number) {
  if (number < first_numbered_day + number_of_1970 || number > reckon::last_day + number_of_1970) {
    return has_no_number();
  }
  return date_of_day(static_cast<int>(number) - number_of_1970);
}

// The month number of YYYYMM or YYMM.
inline Result<int> month_of_period(std::int64_t period) {
  if (period < 0 || period > 999912 || !is_month(period % 100)) {
    return invalid("is not a period: write one as YYYYMM, like 202307");
  }
  const auto year = static_cast<int>(period / 100);
  return month_number(
      {year < 100 ? year_of_two_digits(year) : year, static_cast<int>(period % 100)});
}

inline Result<int> period_add(std::int64_t period, std::int64_t months) {
  RECKON_TRY(from, month_of_period(period));
  const Date month = date_in_month(from + cut_months(months), 1);
  if (month.year < 100 || month.year > 9999) {
    return no_answer("the result is out of range: periods run from the year 100 to 9999");
  }
  return month.year * 100 + month.month;
}

inline Result<int> period_diff(std::int64_t a, std::int64_t b) {
  RECKON_TRY(to, month_of_period(a));
  RECKON_TRY(from, month_of_period(b).about(1));
  return to - from;
}

inline Answer unix_timestamp(DateTime value) {
  const Duration since = since_1970(value);
  if (value.scale == 0) {
    return since.seconds;
  }
  DecimalBuffer buffer;
  const SmallDecimal fraction{since.nanos / power_of_ten(max_time_scale - value.scale),
                              value.scale};
  return nearest_real(add(SmallDecimal{since.seconds}, fraction, 1, buffer));
}

void list_numbers(auto& add) {
  add(Scalar<weekday_beyond<Direction::forward>, 2>{"next_day"});
  add(Scalar<weekday_beyond<Direction::back>, 2>{"previous_day"});
  add(Scalar<to_monday, 1>{"to_monday"});
  add(Scalar<makedate, 2>{"makedate"});
  add(Scalar<to_days, 1>{"to_days"});
  add(Scalar<from_days, 1>{"from_days"});
  add(Scalar<period_add, 2>{"period_add"});
  add(Scalar<period_diff, 2>{"period_diff"});
  add(Scalar<unix_timestamp, 1>{"unix_timestamp"});
}

}  // namespace reckon::functions

// MySQL's eight ways to number weeks, each of which is a calendar of whole weeks.
//
//   mode   weeks start on   week 1 is the first with     the days before it are
//   0, 2   Sunday           all its days in the year     week 0, or in mode 2 last year's
//   1, 3   Monday           four days in the year        week 0, or in mode 3 last year's
//   4, 6   Sunday           four days in the year        week 0, or in mode 6 last year's
//   5, 7   Monday           all its days in the year     week 0, or in mode 7 last year's
#pragma once

#include "date/calendar.hpp"

namespace reckon {

struct WeekMode {
  int number = 0;

  [[nodiscard]] constexpr bool has_week_zero() const { return (number & 2) == 0; }

  // 0 for Monday, or 6 for Sunday.
  [[nodiscard]] constexpr int first_weekday() const { return (number & 1) != 0 ? 0 : 6; }

  [[nodiscard]] constexpr Calendar calendar() const {
    Calendar weeks = Calendar::of_weeks_from(first_weekday());
    const bool needs_whole_week = (number & 1) == (number >> 2);
    weeks.start_day = needs_whole_week ? 4 : 1;  // so that it starts nearest January 4, or 1
    return weeks;
  }
};

struct YearAndWeek {
  int year;
  int week;
};

// The first days of January may be in the last week of the year before.
constexpr YearAndWeek year_and_week_of(Date date, WeekMode mode) {
  const Place place = mode.calendar().place_of(Period::week, date);
  return {place.start_year, place.index + 1};
}

// As a day number. The week may be 0.
constexpr int first_day_of(YearAndWeek week, WeekMode mode) {
  return mode.calendar().first_day_of({Period::week, week.year, week.week - 1});
}

constexpr int week_of(Date date, WeekMode mode) {
  return mode.has_week_zero() ? (day_number(date) - first_day_of({date.year, 0}, mode)) / 7
                              : year_and_week_of(date, mode).week;
}

}  // namespace reckon

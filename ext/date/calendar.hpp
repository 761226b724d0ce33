// Fiscal calendars. A month-based year starts on a fixed month and day. A week-based year ends on
// a fixed weekday, so it has 52 or 53 weeks, and its months are 4 or 5 weeks long. Weeks run in
// sevens from the year's first day, so a month-based year ends with a short one.
//
//   In the calendar that starts in October, 2023-10-01 is in FY2024-Q1
#pragma once

#include <algorithm>
#include <cstdint>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "date/period.hpp"

namespace reckon {

// One period of one fiscal year.
struct Place {
  Period period = Period::year;
  // The calendar year of the year's first month. For week-based years that month is nominal.
  int start_year = 0;
  int index = 0;  // from 0
};

struct Calendar {
  enum class Rule : std::uint8_t {
    fixed_start,      // starts on start_day of first_month
    last_weekday,     // ends on the last end_weekday of the month before first_month
    nearest_weekday,  // ends on the end_weekday nearest that month's last day
  };

  Rule rule = Rule::fixed_start;
  int first_month = 1;
  int start_day = 1;
  int end_weekday = 0;
  int long_month = 2;  // which month of each quarter has five weeks, from 0
  bool named_by_start = false;

  // ISO 8601's, if its weeks start on Monday.
  static constexpr Calendar of_weeks_from(int weekday) {
    return {.rule = Rule::nearest_weekday, .end_weekday = (weekday + 6) % 7};
  }

  static constexpr Calendar default_for(Period period) {
    return period == Period::week ? of_weeks_from(0) : Calendar{};
  }

  [[nodiscard]] constexpr bool is_default_for(Period period) const {
    const Calendar usual = default_for(period);
    return rule == usual.rule && first_month == 1 && start_day == 1 &&
           end_weekday == usual.end_weekday && long_month == usual.long_month;
  }

  [[nodiscard]] constexpr Place place_of(Period period, Date date) const {
    const int months = row_of(period).months;
    if (rule != Rule::fixed_start) {
      const auto [start_year, week] = week_based_position(date);
      return {period, start_year, months == 0 ? week : month_of_week(week) / months};
    }
    const Date shifted = date_in_month(months_since_year_zero(date), 1);
    if (months != 0) {
      return {period, shifted.year, (shifted.month - 1) / months};
    }
    return {period, shifted.year,
            (day_number(date) - first_day_of({Period::year, shifted.year})) / 7};
  }

  // As a day number, which may lie outside the range.
  [[nodiscard]] constexpr int first_day_of(Place place) const {
    const int month = place.index * row_of(place.period).months;
    const int weeks = place.period == Period::week ? place.index : 0;
    if (rule == Rule::fixed_start) {
      return day_number(date_in_month(month_after(place.start_year, month), start_day)) + 7 * weeks;
    }
    return week_based_start(place.start_year) + 7 * (weeks + weeks_before(month));
  }

  [[nodiscard]] Result<Date> start_of(Place place) const {
    if (rule != Rule::fixed_start || place.period == Period::week) {
      return checked_date_of_day(first_day_of(place));
    }
    const int month = month_after(place.start_year, place.index * row_of(place.period).months);
    return is_month_in_range(month) ? Result<Date>(date_in_month(month, start_day))
                                    : result_out_of_range();
  }

  [[nodiscard]] Result<Date> end_of(Place place) const {
    return checked_date_of_day(first_day_of(next(place)) - 1);
  }

  // Whether its year has that many periods.
  [[nodiscard]] constexpr bool has(Place place) const {
    if (place.period != Period::week) {
      return place.index * row_of(place.period).months < 12;
    }
    return place.index < 52 ||
           first_day_of(place) < first_day_of({Period::year, place.start_year + 1});
  }

  [[nodiscard]] constexpr Place next(Place place) const {
    const bool stays = has({place.period, place.start_year, place.index + 1});
    return {place.period, place.start_year + static_cast<int>(!stays), stays ? place.index + 1 : 0};
  }

  [[nodiscard]] constexpr Label label_of(Place place) const {
    return {place.period, place.start_year + years_to_name(), place.index + 1,
            !is_default_for(place.period)};
  }

  [[nodiscard]] Result<Date> start_of(const Label& label) const {
    const Place place{label.period, label.year - years_to_name(), label.number - 1};
    if (place.index < 0 || !has(place)) {
      return invalid("is not a date: that year has no {} {}", row_of(label.period).name,
                     label.number);
    }
    Result<Date> start = start_of(place);
    return start ? Result<Date>(*start) : value_out_of_range();
  }

 private:
  struct Position {
    int start_year;
    int week;  // [0, 52]
  };

  [[nodiscard]] constexpr int years_to_name() const {
    return static_cast<int>((first_month != 1 || start_day != 1) && !named_by_start);
  }

  [[nodiscard]] constexpr int month_after(int start_year, int months) const {
    return month_number({start_year, first_month}) + months;
  }

  // Complete fiscal months since the fiscal year that starts in year 0.
  [[nodiscard]] constexpr int months_since_year_zero(Date date) const {
    const bool early = start_day > 1 && date.day < clamp_day(date.year, date.month, start_day);
    return month_number(date) - (first_month - 1) - static_cast<int>(early);
  }

  // Months and weeks count from 0. A 53rd week joins the last month.
  [[nodiscard]] constexpr int weeks_before(int month) const {
    return 4 * month + (month + 2 - long_month) / 3;
  }

  [[nodiscard]] constexpr int month_of_week(int week) const {
    const int in_year = std::min(week, 51);
    return in_year / 13 * 3 + static_cast<int>(in_year % 13 >= weeks_before(1)) +
           static_cast<int>(in_year % 13 >= weeks_before(2));
  }

  [[nodiscard]] constexpr int week_based_start(int start_year) const {
    const int nominal_eve = day_number({start_year, first_month, 1}) - 1;
    const int latest_eve = nominal_eve + (rule == Rule::nearest_weekday ? 3 : 0);
    return latest_eve - weekday_of_day(latest_eve - end_weekday) + 1;
  }

  [[nodiscard]] constexpr Position week_based_position(Date date) const {
    // A year starts within a week of its nominal start, so only its edges need a second look.
    const int day = day_number(date);
    int start_year = date.year - static_cast<int>(date.month < first_month);
    int elapsed = day - week_based_start(start_year);
    if (elapsed < 0) {
      elapsed = day - week_based_start(--start_year);
    } else if (elapsed >= 52 * 7 && day >= week_based_start(start_year + 1)) {
      elapsed = day - week_based_start(++start_year);
    }
    return {start_year, elapsed / 7};
  }
};

// The month-based calendar that starts on the first of that month.
inline Result<Calendar> calendar_starting(std::int64_t month) {
  if (month < 1 || month > 12) {
    return invalid("is not a calendar: a year starts in a month from 1 to 12");
  }
  return Calendar{.first_month = static_cast<int>(month)};
}

}  // namespace reckon

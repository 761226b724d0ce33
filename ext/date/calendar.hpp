// Fiscal calendars. A month-based year starts on a fixed month and day. A week-based year ends on
// a fixed weekday near such a day, so it has 52 or 53 weeks, and its months are whole weeks. Weeks
// run in sevens from the year's first day, so a month-based year ends with a short one.
//
//   In the calendar that starts in October, 2023-10-01 is in FY2024-Q1
#pragma once

#include <algorithm>
#include <cstdint>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "date/period.hpp"
#include "date/week_pattern.hpp"

namespace reckon {

// One period of one fiscal year.
struct Place {
  Period period = Period::year;
  // The calendar year of the year's first month. For week-based years that month is nominal.
  int start_year = 0;
  int index = 0;  // from 0
};

// One year of a week-based calendar.
struct WeekYear {
  int start_year;
  int first_day;  // as a day number
  bool is_long;   // It has 53 weeks.
};

struct Calendar {
  // start_day of first_month is the year's nominal start, and the day before that is its anchor.
  enum class Rule : std::uint8_t {
    fixed_start,      // starts on its nominal start
    last_weekday,     // ends on the last end_weekday that is not after the anchor
    nearest_weekday,  // ends on the end_weekday nearest the anchor
  };

  // Which calendar year gives a fiscal year its number. By both, the end does, but a label shows
  // two.
  enum class Naming : std::uint8_t { by_end, by_start, by_both };

  Rule rule = Rule::fixed_start;
  Naming naming = Naming::by_end;
  int first_month = 1;
  int start_day = 1;
  int end_weekday = 0;
  // In a long year, the extra week follows this many others, and joins the month that they end.
  int weeks_before_extra = weeks_in_common_year;
  const WeekPattern* pattern = week_patterns.data();

  [[nodiscard]] constexpr bool is_week_based() const { return rule != Rule::fixed_start; }

  [[nodiscard]] constexpr bool ends_with_december() const {
    return first_month == 1 && start_day == 1;
  }

  // ISO 8601's, if its weeks start on Monday.
  static constexpr Calendar of_weeks_from(int weekday) {
    return {.rule = Rule::nearest_weekday, .end_weekday = (weekday + 6) % 7};
  }

  static constexpr Calendar default_for(Period period) {
    return period == Period::week ? of_weeks_from(0) : Calendar{};
  }

  [[nodiscard]] constexpr bool is_default_for(Period period) const {
    const Calendar usual = default_for(period);
    return rule == usual.rule && ends_with_december() && end_weekday == usual.end_weekday &&
           pattern == usual.pattern && weeks_before_extra == usual.weeks_before_extra;
  }

  // The period is a month or longer.
  [[nodiscard]] constexpr int count_in_year(Period period) const {
    return is_week_based() ? pattern->by(period).count() : 12 / row_of(period).months;
  }

  [[nodiscard]] constexpr Place place_of(Period period, Date date) const {
    if (is_week_based()) {
      const WeekYear year = week_year_of(date);
      return {period, year.start_year, index_in(year, period, day_number(date))};
    }
    const Date shifted = date_in_month(months_since_year_zero(date), 1);
    if (const int months = row_of(period).months; months != 0) {
      return {period, shifted.year, (shifted.month - 1) / months};
    }
    return {period, shifted.year,
            (day_number(date) - first_day_of({Period::year, shifted.year})) / row_of(period).days};
  }

  // As a day number, which may lie outside the range.
  [[nodiscard]] constexpr int first_day_of(Place place) const {
    if (is_week_based()) {
      return first_day_in(week_year(place.start_year), place.period, place.index);
    }
    const int month = month_after(place.start_year, place.index * row_of(place.period).months);
    return day_number(date_in_month(month, start_day)) + row_of(place.period).days * place.index;
  }

  [[nodiscard]] Result<Date> start_of(Place place) const {
    if (is_week_based() || row_of(place.period).days != 0) {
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
    const int days = row_of(place.period).days;
    if (days == 0) {
      return place.index < count_in_year(place.period);
    }
    return place.index * days < 7 * weeks_in_common_year ||
           first_day_of(place) < first_day_of({Period::year, place.start_year + 1});
  }

  [[nodiscard]] constexpr Place next(Place place) const {
    const bool stays = has({place.period, place.start_year, place.index + 1});
    return {place.period, place.start_year + static_cast<int>(!stays), stays ? place.index + 1 : 0};
  }

  // Both are of one kind, which is a month or longer.
  [[nodiscard]] constexpr int periods_between(Place from, Place to) const {
    return (to.start_year - from.start_year) * count_in_year(from.period) + to.index - from.index;
  }

  [[nodiscard]] constexpr Label label_of(Place place) const {
    const bool is_split = naming == Naming::by_both;
    return {place.period, is_split ? place.start_year : year_of(place), place.index + 1,
            !is_default_for(place.period), is_split};
  }

  [[nodiscard]] constexpr int year_of(Place place) const {
    return place.start_year + years_to_name();
  }

  [[nodiscard]] Result<Date> start_of(const Label& label) const {
    if (label.is_split && ends_with_december()) {
      return invalid("spans two years, but that calendar's year ends with December");
    }
    const Place place{label.period, label.year - (label.is_split ? 0 : years_to_name()),
                      label.number - 1};
    if (place.index < 0 || !has(place)) {
      return invalid("is not a date: that year has no {} {}", row_of(label.period).name,
                     label.number);
    }
    Result<Date> start = start_of(place);
    return start ? Result<Date>(*start) : value_out_of_range();
  }

  // The rest is for week-based calendars.

  [[nodiscard]] constexpr WeekYear week_year(int start_year) const {
    const int anchor = day_number({start_year, first_month, 1}) + start_day - 2;
    const int latest_eve = anchor + (rule == Rule::nearest_weekday ? 3 : 0);
    const int days_early = weekday_of_day(latest_eve - end_weekday);
    const int days_to_next_anchor = days_in_year(start_year + static_cast<int>(first_month > 2));
    return {start_year, latest_eve - days_early + 1, days_early + days_to_next_anchor >= 53 * 7};
  }

  [[nodiscard]] constexpr WeekYear week_year_of(Date date) const {
    // A year starts within weeks of its first month's start, so it is this one or a neighbour.
    const WeekYear year = week_year(date.year - static_cast<int>(date.month < first_month));
    const int elapsed = day_number(date) - year.first_day;
    if (elapsed < 0 || elapsed >= 7 * (weeks_in_common_year + static_cast<int>(year.is_long))) {
      return week_year(year.start_year + (elapsed < 0 ? -1 : 1));
    }
    return year;
  }

  // The day is in that year.
  [[nodiscard]] constexpr int index_in(WeekYear year, Period period, int day) const {
    if (const int days = row_of(period).days; days != 0) {
      return (day - year.first_day) / days;
    }
    const int week = (day - year.first_day) / 7;
    return pattern->by(period).period_of(week - extra_weeks_by(year, week));
  }

  // The index may be one past the year's last.
  [[nodiscard]] constexpr int first_day_in(WeekYear year, Period period, int index) const {
    if (const int days = row_of(period).days; days != 0) {
      return year.first_day + days * index;
    }
    const int weeks = pattern->by(period).weeks_before(index);
    return year.first_day + 7 * (weeks + extra_weeks_by(year, weeks));
  }

 private:
  [[nodiscard]] constexpr int years_to_name() const {
    return static_cast<int>(!ends_with_december() && naming != Naming::by_start);
  }

  [[nodiscard]] constexpr int extra_weeks_by(WeekYear year, int weeks) const {
    return static_cast<int>(year.is_long) * static_cast<int>(weeks >= weeks_before_extra);
  }

  [[nodiscard]] constexpr int month_after(int start_year, int months) const {
    return month_number({start_year, first_month}) + months;
  }

  // Complete fiscal months since the fiscal year that starts in year 0.
  [[nodiscard]] constexpr int months_since_year_zero(Date date) const {
    const bool early = start_day > 1 && date.day < clamp_day(date.year, date.month, start_day);
    return month_number(date) - (first_month - 1) - static_cast<int>(early);
  }
};

// The month-based calendar that starts on the first of that month.
inline Result<Calendar> calendar_starting(std::int64_t month) {
  if (!is_month(month)) {
    return invalid("is not a calendar: a year starts in a month from 1 to 12");
  }
  return Calendar{.first_month = static_cast<int>(month)};
}

}  // namespace reckon

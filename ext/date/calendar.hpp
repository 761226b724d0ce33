// Fiscal calendars. A month-based year starts on a fixed month and day. A week-based year ends on
// a fixed weekday, so it has 52 or 53 weeks, and its months are 4 or 5 weeks long.
//
//   In the calendar that starts in October, 2023-10-01 is in FY2024-Q1
#pragma once

#include <array>
#include <cstdint>

#include "base/print.hpp"
#include "base/result.hpp"
#include "date/civil.hpp"

namespace reckon {

// One quarter of one fiscal year.
struct Quarter {
  // The calendar year of the year's first month. For week-based years that month is nominal.
  int start_year = 0;
  int index = 0;  // [0, 3]

  [[nodiscard]] constexpr Quarter next() const {
    return index == 3 ? Quarter{start_year + 1, 0} : Quarter{start_year, index + 1};
  }
};

struct QuarterLabel {
  int year = 0;
  int number = 0;
  bool fiscal = false;
};

// 2023-Q3 or FY2024-Q1. At the ends of the range a fiscal year may be numbered -1 or 10000.
inline char* print(char* out, const QuarterLabel& label) {
  out = label.fiscal ? print_text(out, "FY") : out;
  out = label.year < 0 ? print_text(out, "-") : out;
  const auto year = static_cast<unsigned>(magnitude(label.year));
  out = year > 9999 ? print_text(out, "1") : out;
  store_word<4>(out, four_digits(static_cast<int>(year % 10'000)));
  out = print_text(out + 4, "-Q");
  *out = static_cast<char>('0' + label.number);
  return out + 1;
}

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
  std::array<int, 3> weeks{};  // in each month of a quarter
  bool named_by_start = false;

  [[nodiscard]] constexpr bool is_calendar_year() const {
    return rule == Rule::fixed_start && first_month == 1 && start_day == 1;
  }

  [[nodiscard]] constexpr Quarter quarter_of(Date date) const {
    if (rule == Rule::fixed_start) {
      const int month = months_since_year_zero(date);
      return {floor_div(month, 12), floor_mod(month, 12) / 3};
    }
    const auto [start_year, week] = week_based_position(date);
    return {start_year, std::min(week / 13, 3)};
  }

  // As a day number, which may lie outside the range.
  [[nodiscard]] constexpr int first_day_of(Quarter quarter) const {
    if (rule == Rule::fixed_start) {
      const int month = month_number({quarter.start_year, first_month}) + 3 * quarter.index;
      return day_number(date_in_month(month, start_day));
    }
    return week_based_start(quarter.start_year) + 13 * 7 * quarter.index;
  }

  [[nodiscard]] Result<Date> start_of(Quarter quarter) const {
    if (rule != Rule::fixed_start) {
      return checked_date_of_day(first_day_of(quarter));
    }
    const int month = month_number({quarter.start_year, first_month}) + 3 * quarter.index;
    return is_month_in_range(month) ? Result<Date>(date_in_month(month, start_day))
                                    : result_out_of_range();
  }

  [[nodiscard]] constexpr int year_number(Quarter quarter) const {
    const bool ends_next_year = first_month != 1 || start_day != 1;
    return quarter.start_year + static_cast<int>(ends_next_year && !named_by_start);
  }

  [[nodiscard]] constexpr QuarterLabel label_of(Quarter quarter) const {
    return {year_number(quarter), quarter.index + 1, !is_calendar_year()};
  }

  // 1 to 12. A 53rd week joins month 12.
  [[nodiscard]] constexpr int month_of(Date date) const {
    if (rule == Rule::fixed_start) {
      return floor_mod(months_since_year_zero(date), 12) + 1;
    }
    const int week = std::min(week_based_position(date).week, 51);
    return week / 13 * 3 + 1 + static_cast<int>(week % 13 >= weeks[0]) +
           static_cast<int>(week % 13 >= weeks[0] + weeks[1]);
  }

  // 1 to 53, in sevens from the year's first day.
  [[nodiscard]] constexpr int week_of(Date date) const {
    return (day_number(date) - first_day_of({quarter_of(date).start_year, 0})) / 7 + 1;
  }

 private:
  struct Position {
    int start_year;
    int week;  // [0, 52]
  };

  // Complete fiscal months since the fiscal year that starts in year 0.
  [[nodiscard]] constexpr int months_since_year_zero(Date date) const {
    const bool early = date.day < clamp_day(date.year, date.month, start_day);
    return month_number(date) - (first_month - 1) - static_cast<int>(early);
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

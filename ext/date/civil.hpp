// Dates and times of day in the proleptic Gregorian calendar, with no zones and no leap seconds.
// Values are fields, because that is how they are read and written. The serial forms (a day
// number, a month number, the Duration since 1970) exist only inside a calculation.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>

#include "base/checked.hpp"
#include "base/result.hpp"
#include "date/duration.hpp"

namespace reckon {

struct Date {
  int year = 1;  // [0, 9999] in any value that is read or returned
  int month = 1;
  int day = 1;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>
  friend constexpr auto operator<=>(const Date&, const Date&) = default;
};

struct Time {
  int hour = 0;
  int minute = 0;
  int second = 0;
  int nanos = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>
  friend constexpr auto operator<=>(const Time&, const Time&) = default;
};

// A TIME. Its scale is the number of fraction digits that it shows, 0 to 9.
struct TimeOfDay {
  Time time;
  int scale = 0;
};

enum class Form : std::uint8_t {
  timestamp,
  date,           // written without a time
  declared_date,  // DATE '...', which stays a DATE when it is rounded
};

// A DATE, at midnight with scale 0, or a TIMESTAMP.
struct DateTime {
  Date date;
  Time time{};
  int scale = 0;
  Form form = Form::date;
  bool is_instant = false;  // It was written with an offset or a Z, so it is no zone's clock time.
  bool has_moved_day = false;  // Its offset makes this another day than the one that was written.

  [[nodiscard]] constexpr bool is_date() const { return form != Form::timestamp; }
  [[nodiscard]] constexpr DateTime as_timestamp() const {
    return {date, time, scale, Form::timestamp, is_instant, has_moved_day};
  }

  friend constexpr bool operator==(const DateTime& a, const DateTime& b) {
    return a.date == b.date && a.time == b.time && a.scale == b.scale && a.form == b.form;
  }
};

constexpr bool is_leap_year(int year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

// In a year that is not a leap year. Odd months are long up to July, and even ones from August.
constexpr int common_month_length(int month) {
  return month == 2 ? 28 : 30 + ((month + (month >> 3)) & 1);
}

// `day`, or the month's last day if the month is too short for it.
constexpr int clamp_day(int year, int month, int day) {
  const int length = common_month_length(month);
  if (day <= length) [[likely]] {
    return day;
  }
  return length + static_cast<int>(month == 2 && is_leap_year(year));
}

// Whether a number that could be other things too is likely a year.
constexpr bool is_likely_year(std::int64_t number) { return number >= 1900 && number <= 2100; }

constexpr bool is_month(std::int64_t number) { return number >= 1 && number <= 12; }

constexpr int days_in_month(int year, int month) { return clamp_day(year, month, 31); }

constexpr int days_in_year(int year) { return is_leap_year(year) ? 366 : 365; }

constexpr Date last_day_of_month(Date date) {
  return {date.year, date.month, days_in_month(date.year, date.month)};
}

// Day numbers are worked out in years that start in March, so that a leap day comes last. Every
// five months then have 153 days. <chrono> would serve, but is a third of a file's time to parse.
namespace march_years {
inline constexpr int added = 40'000;  // so that every year is positive, in whole cycles of 400
inline constexpr unsigned days_in_4 = 1'461;
inline constexpr unsigned days_in_400 = 146'097;
inline constexpr int days_to_1970 = (added / 400 * days_in_400) + 719'468;
}  // namespace march_years

// Days since 1970-01-01.
constexpr int day_number(Date date) {
  const int is_early = static_cast<int>(date.month < 3);
  const auto year = static_cast<unsigned>(date.year + march_years::added - is_early);
  const auto month = static_cast<unsigned>(date.month + 12 * is_early - 3);
  const unsigned century = year / 100;
  const unsigned days =
      year * march_years::days_in_4 / 4 - century + century / 4 + (153 * month + 2) / 5;
  return static_cast<int>(days) + date.day - 1 - march_years::days_to_1970;
}

// It counts in quarters of a day, in which a mean century and a mean year are whole.
constexpr Date date_of_day(int number) {
  const unsigned in_all = 4 * static_cast<unsigned>(number + march_years::days_to_1970) + 3;
  const unsigned in_century = in_all % march_years::days_in_400 | 3;
  const unsigned year =
      in_all / march_years::days_in_400 * 100 + in_century / march_years::days_in_4;
  const unsigned day_of_year = in_century % march_years::days_in_4 / 4;
  const unsigned month = (5 * day_of_year + 2) / 153;
  const int is_early = static_cast<int>(month >= 10);
  return {static_cast<int>(year) - march_years::added + is_early,
          static_cast<int>(month) + 3 - 12 * is_early,
          static_cast<int>(day_of_year - (153 * month + 2) / 5) + 1};
}

// 0 for Monday to 6 for Sunday.
constexpr int weekday_of_day(int number) {
  constexpr int weeks_back = 10'000'000;  // so that the remainder is unsigned
  return static_cast<int>(static_cast<unsigned>(number + 3 + 7 * weeks_back) % 7);
}

// Months since January of year 0.
constexpr int month_number(Date date) { return date.year * 12 + date.month - 1; }

// That day of the numbered month, or the month's last.
constexpr Date date_in_month(int number, int day) {
  constexpr int years_back = 40'000;  // so that the division is unsigned
  const int year =
      static_cast<int>(static_cast<unsigned>(number + 12 * years_back) / 12) - years_back;
  const int month = number - year * 12 + 1;
  return {year, month, clamp_day(year, month, day)};
}

inline constexpr int first_day = day_number({0, 1, 1});
inline constexpr int last_day = day_number({9999, 12, 31});
inline constexpr int months_in_range = 10'000 * 12;

constexpr bool is_day_in_range(std::int64_t number) {
  return number >= first_day && number <= last_day;
}

constexpr bool is_month_in_range(int number) { return number >= 0 && number < months_in_range; }

inline Error result_out_of_range() {
  return no_answer("the result is out of range: dates run from 0000-01-01 to 9999-12-31");
}

inline Error value_out_of_range() {
  return invalid("is out of range: dates run from 0000-01-01 to 9999-12-31");
}

inline Result<Date> checked_date_of_day(std::int64_t number) {
  if (!is_day_in_range(number)) {
    return result_out_of_range();
  }
  return date_of_day(static_cast<int>(number));
}

inline Result<Date> add_days(Date date, std::int64_t days) {
  // Within the month there is no need of a day number.
  const std::int64_t day = date.day + days;
  if (day >= 1 && day <= common_month_length(date.month)) {
    return Date{date.year, date.month, static_cast<int>(day)};
  }
  return checked_date_of_day(day_number(date) + days);
}

constexpr Duration since_midnight(Time time) {
  return {time.hour * 3600 + time.minute * 60 + time.second, time.nanos};
}

// The length is less than a day.
constexpr Time time_of_day(Duration length) {
  const auto second = static_cast<unsigned>(length.seconds);
  return {static_cast<int>(second / 3600), static_cast<int>(second / 60 % 60),
          static_cast<int>(second % 60), length.nanos};
}

// What a clock shows that long after any midnight.
constexpr Time time_after_midnight(Duration length) {
  return time_of_day({floor_mod(length.seconds, seconds_per_day), length.nanos});
}

constexpr Duration since_1970(const DateTime& value) {
  Duration time = since_midnight(value.time);
  return {std::int64_t{day_number(value.date)} * seconds_per_day + time.seconds, time.nanos};
}

// The inverse of since_1970.
inline Result<DateTime> datetime_at(Duration instant, int scale, Form form = Form::timestamp) {
  RECKON_TRY(date, checked_date_of_day(floor_div(instant.seconds, seconds_per_day)));
  return DateTime{date, time_after_midnight(instant), scale, form};
}

// With the same scale and form. The value's hour may be 24.
inline Result<DateTime> add_length(DateTime value, Duration length) {
  Duration clock = since_midnight(value.time) + length;
  if (clock.seconds < 0 || clock.seconds >= seconds_per_day) {
    RECKON_TRY(date, add_days(value.date, floor_div(clock.seconds, seconds_per_day)));
    value.date = date;
    clock.seconds = floor_mod(clock.seconds, seconds_per_day);
  }
  value.time = time_of_day(clock);
  return value;
}

}  // namespace reckon

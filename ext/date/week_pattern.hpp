// How a year of 52 weeks divides into quarters and months. Every shape is one row here.
//
//   In 4-4-5 each quarter has months of 4, 4 and 5 weeks. In 12-12-12-16 every month has 4 weeks,
//   so the year has 13 of them and the last quarter has 4.
//
// A new shape has four quarters of 52 weeks in all, and at most 13 months. Add it to the shapes in
// tests/core/fiscal_test.cpp, and to the error in read/period/calendar.cpp that lists them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "date/period.hpp"

namespace reckon {

inline constexpr int weeks_in_common_year = 52;

// The year's periods of one kind. Periods and weeks both count from 0.
class WeekDivision {
 public:
  constexpr void append(int weeks) {
    const std::size_t first = weeks_before_[count_];
    for (std::size_t week = first; week < first + static_cast<std::size_t>(weeks); ++week) {
      period_of_week_[week] = count_;
    }
    weeks_before_[++count_] = static_cast<std::uint8_t>(first + static_cast<std::size_t>(weeks));
  }

  [[nodiscard]] constexpr int count() const { return count_; }

  // The index may be count(), for the whole year.
  [[nodiscard]] constexpr int weeks_before(int index) const {
    return weeks_before_[static_cast<std::size_t>(index)];
  }

  [[nodiscard]] constexpr int period_of(int week) const {
    return period_of_week_[static_cast<std::size_t>(week)];
  }

 private:
  std::uint8_t count_ = 0;
  std::array<std::uint8_t, 14> weeks_before_{};
  std::array<std::uint8_t, weeks_in_common_year> period_of_week_{};
};

class WeekPattern {
 public:
  // Each quarter is given as the weeks in its months.
  constexpr WeekPattern(std::string_view name,
                        std::initializer_list<std::initializer_list<int>> quarters)
      : name_(name) {
    auto& [by_year, by_half, by_quarter, by_month] = divisions_;
    by_year.append(weeks_in_common_year);
    for (const std::initializer_list<int>& months : quarters) {
      int quarter_weeks = 0;
      for (const int weeks : months) {
        by_month.append(weeks);
        quarter_weeks += weeks;
      }
      by_quarter.append(quarter_weeks);
    }
    by_half.append(by_quarter.weeks_before(2));
    by_half.append(weeks_in_common_year - by_quarter.weeks_before(2));
  }

  [[nodiscard]] constexpr std::string_view name() const { return name_; }

  // The period is a month or longer.
  [[nodiscard]] constexpr const WeekDivision& by(Period period) const {
    return divisions_[static_cast<std::size_t>(period)];
  }

 private:
  std::string_view name_;
  std::array<WeekDivision, 4> divisions_{};  // in the order of Period
};

// clang-format off
inline constexpr std::array week_patterns{
    WeekPattern("4-4-5",       {{4, 4, 5},    {4, 4, 5},    {4, 4, 5},    {4, 4, 5}}),
    WeekPattern("4-5-4",       {{4, 5, 4},    {4, 5, 4},    {4, 5, 4},    {4, 5, 4}}),
    WeekPattern("5-4-4",       {{5, 4, 4},    {5, 4, 4},    {5, 4, 4},    {5, 4, 4}}),
    WeekPattern("16-12-12-12", {{4, 4, 4, 4}, {4, 4, 4},    {4, 4, 4},    {4, 4, 4}}),
    WeekPattern("12-16-12-12", {{4, 4, 4},    {4, 4, 4, 4}, {4, 4, 4},    {4, 4, 4}}),
    WeekPattern("12-12-16-12", {{4, 4, 4},    {4, 4, 4},    {4, 4, 4, 4}, {4, 4, 4}}),
    WeekPattern("12-12-12-16", {{4, 4, 4},    {4, 4, 4},    {4, 4, 4},    {4, 4, 4, 4}}),
};
// clang-format on

// Null if there is none of that name.
constexpr const WeekPattern* find_week_pattern(std::string_view name) {
  for (const WeekPattern& pattern : week_patterns) {
    if (pattern.name() == name) {
      return &pattern;
    }
  }
  return nullptr;
}

}  // namespace reckon

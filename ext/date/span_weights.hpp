// How much of a span of days has passed, as an exact whole number, when either every day or every
// month weighs the same.
//
//   By months, August 20 to December 19 is 12/31 of a month, three months and then 19/31
#pragma once

#include <cstdint>
#include <optional>

#include "date/calendar.hpp"

namespace reckon {

class SpanWeights {
 public:
  SpanWeights() = default;

  // Of day numbers. `stop` is the day after the span, which is not empty.
  static SpanWeights by_days(int first, int stop);

  // A part month weighs its share of that month's days. But in a span of a whole number of months,
  // the part months weigh one month between them.
  static SpanWeights by_months(int first, int stop, const Calendar& calendar);

  // Of the span's days that come before that one, which may be any day.
  [[nodiscard]] std::int64_t before(Date date) const {
    const int day = day_number(date);
    if (day <= first_ || day >= stop_) {
      return day <= first_ ? 0 : whole_;
    }
    return months_ ? by_months_before(date, day) : day - first_;
  }

  [[nodiscard]] std::int64_t whole() const { return whole_; }

 private:
  struct Months {
    Calendar calendar;
    Place first;
    int days_in_first;  // of the span
    int to_last;        // how many months later `stop` is
    // What a whole month weighs, and a day of the month that holds `first` or `stop`.
    std::int64_t month;
    std::int64_t day_of_first;
    std::int64_t day_of_last;
  };

  [[nodiscard]] std::int64_t by_months_before(Date date, int day) const;

  int first_ = 0;
  int stop_ = 0;
  std::int64_t whole_ = 0;
  std::optional<Months> months_;
};

}  // namespace reckon

// SQL intervals. The year-month and day-time families never mix, because a month has no fixed
// length. An interval shows the fields of its qualifier, and holds nothing below the last of them.
//
//   INTERVAL '1-6' YEAR TO MONTH        INTERVAL '108 02:00:00' DAY(3) TO SECOND
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "date/shift.hpp"
#include "date/unit.hpp"

namespace reckon {

struct FieldRow {
  std::string_view name;
  std::int64_t size;  // in months, or in seconds
  int limit;          // where it carries, unless it leads
  char separator;     // what stands before it, unless it leads
};

inline constexpr std::array<FieldRow, 6> field_rows{{
    {"YEAR", 12, 0, 0},
    {"MONTH", 1, 12, '-'},
    {"DAY", seconds_per_day, 0, 0},
    {"HOUR", 3600, 24, ' '},
    {"MINUTE", 60, 60, ':'},
    {"SECOND", 1, 60, ':'},
}};

constexpr const FieldRow& row_of(Field field) {
  return field_rows[static_cast<std::size_t>(field)];
}

constexpr Field next_field(Field field) { return static_cast<Field>(static_cast<int>(field) + 1); }

constexpr bool is_year_month(Field field) { return field <= Field::month; }

struct Qualifier {
  Field leading = Field::day;
  Field trailing = Field::day;

  [[nodiscard]] constexpr bool is_year_month() const { return reckon::is_year_month(leading); }
  [[nodiscard]] constexpr bool is_family_of(Qualifier other) const {
    return is_year_month() == other.is_year_month();
  }

  // From the largest field of either to the smallest.
  [[nodiscard]] constexpr Qualifier spanning(Qualifier other) const {
    return {std::min(leading, other.leading), std::max(trailing, other.trailing)};
  }

  friend constexpr bool operator==(Qualifier, Qualifier) = default;
};

inline constexpr Qualifier day_to_second{Field::day, Field::second};

// A qualifier with the precisions that were declared on it.
struct IntervalType {
  static constexpr std::uint8_t undeclared = 0xFF;

  Qualifier qualifier;
  std::uint8_t leading_precision = undeclared;
  std::uint8_t fraction_precision = undeclared;
};

struct Interval {
  Qualifier qualifier;
  // A year-month interval counts its months in `seconds`, so that both families add, compare
  // and print alike.
  Duration amount{};
  int scale = 0;

  [[nodiscard]] constexpr std::int64_t months() const {
    return qualifier.is_year_month() ? amount.seconds : 0;
  }
  [[nodiscard]] constexpr Duration length() const {
    return qualifier.is_year_month() ? Duration{} : amount;
  }

  // Up to 999,999,999 years or days, and any part of the next.
  [[nodiscard]] constexpr bool is_in_range() const {
    const Field largest = qualifier.is_year_month() ? Field::year : Field::day;
    return amount.abs().seconds < row_of(largest).size * 1'000'000'000;
  }

  [[nodiscard]] constexpr Interval signed_by(int sign) const {
    return {qualifier, amount.signed_by(sign), scale};
  }

  [[nodiscard]] constexpr Step step() const { return {cut_months(months()), length(), scale}; }

  friend constexpr bool operator==(const Interval&, const Interval&) = default;
};

// The error for a result, and for a value that was read.
Error interval_result_out_of_range();
Error interval_out_of_range();

// a - b: a DAY interval for two dates, and otherwise DAY TO SECOND.
constexpr Interval interval_between(const DateTime& a, const DateTime& b) {
  return {a.is_date() && b.is_date() ? Qualifier{} : day_to_second, since_1970(a) - since_1970(b),
          std::max(a.scale, b.scale)};
}

constexpr Interval interval_between(const TimeOfDay& a, const TimeOfDay& b) {
  return {day_to_second, since_midnight(a.time) - since_midnight(b.time),
          std::max(a.scale, b.scale)};
}

// Both are of one family.
Result<Interval> shift(const Interval& value, const Interval& by, Direction direction);

// Months do not clamp: a missing day is an error.
Result<DateTime> shift_by_months(DateTime value, Interval by, Direction direction);

inline Result<DateTime> shift(DateTime value, const Interval& by, Direction direction) {
  if (by.qualifier.is_year_month()) {
    return shift_by_months(value, by, direction);
  }
  if (by.qualifier.trailing == Field::day) {
    RECKON_TRY(date,
               add_days(value.date, by.amount.seconds / seconds_per_day * sign_of(direction)));
    return DateTime{date, value.time, value.scale, value.form};
  }
  value.scale = std::max(value.scale, by.scale);
  return add_length(value, by.amount.signed_by(sign_of(direction)));
}

// Wraps at midnight. The interval is day-time.
TimeOfDay shift(const TimeOfDay& value, const Interval& by, Direction direction);

// Gives the interval that type. Only fraction digits may be lost, and they are cut off.
Result<Interval> conform(Interval interval, const IntervalType& type);

// The interval as a number of a unit of its own family.
Result<double> total_in(const Interval& interval, const Unit& unit);

}  // namespace reckon

// Rounding. A grid's boundaries are origin + k * step for every integer k. Each is one clamped
// step from the origin, so an origin on the 31st does not drift.
//
//   With a step of 3 months from 2023-01-31, the floor of 2023-05-02 is 2023-04-30
#pragma once

#include <algorithm>
#include <compare>

#include "date/civil.hpp"
#include "date/unit.hpp"

namespace reckon {

// A Monday, and the first day of a year.
inline constexpr DateTime default_origin{{1, 1, 1}};

enum class Boundary : std::uint8_t {
  floor,  // the greatest that is not after the value
  ceil,   // the least that is not before it
  next,   // the least that is after it
};

struct Grid {
  Step step;  // positive
  DateTime origin = default_origin;

  [[nodiscard]] Result<DateTime> find(Boundary wanted, const DateTime& value) const {
    return step.months != 0 ? find_by_months(wanted, value) : find_by_length(wanted, value);
  }

 private:
  [[nodiscard]] Form form_for(const DateTime& value) const {
    const bool stays_date =
        value.form == Form::declared_date && origin.is_date() && step.is_whole_days();
    return stays_date ? Form::declared_date : Form::timestamp;
  }

  [[nodiscard]] int scale_for(const DateTime& value) const {
    const int scale = std::max({value.scale, origin.scale, step.scale});
    return form_for(value) == Form::timestamp ? scale : 0;
  }

  // Whether the value is on the near side of where a boundary in its own month would be.
  [[nodiscard]] bool is_short_of_boundary(Boundary wanted, const DateTime& value) const {
    const int day = clamp_day(value.date.year, value.date.month, origin.date.day);
    if (value.date.day != day) [[likely]] {
      return value.date.day < day;
    }
    // So that a plain floor need not decode the value's time, which is part of a gain of 0.1 on the
    // benchmark's quarter_floor(ts) of nine fraction digits.
    if (origin.time == Time{}) {
      return wanted == Boundary::ceil && value.time == Time{};
    }
    return wanted == Boundary::ceil ? value.time <= origin.time : value.time < origin.time;
  }

  [[nodiscard]] Result<DateTime> find_by_months(Boundary wanted, const DateTime& value) const {
    // The last month whose boundary, if it had one, would be behind the value.
    const int passed =
        month_number(value.date) - static_cast<int>(is_short_of_boundary(wanted, value));
    const int behind = passed - floor_mod(passed - month_number(origin.date), step.months);
    const int month = wanted == Boundary::floor ? behind : behind + step.months;
    if (!is_month_in_range(month)) {
      return result_out_of_range();
    }
    return DateTime{date_in_month(month, origin.date.day), origin.time, scale_for(value),
                    form_for(value)};
  }

  [[nodiscard]] Result<DateTime> find_by_length(Boundary wanted, const DateTime& value) const {
    Duration instant = since_1970(value);
    Duration behind = instant - floor_mod(instant - since_1970(origin), step.length);
    const bool stays = wanted == Boundary::floor || (wanted == Boundary::ceil && behind == instant);
    return datetime_at(stays ? behind : behind + step.length, scale_for(value), form_for(value));
  }
};

}  // namespace reckon

// The numbers that can be taken from a value. A function such as dayofyear, a unit of extract and a
// format's code each name a row of this table.
#pragma once

#include <array>
#include <cstdint>

#include "date/civil.hpp"
#include "date/weeks.hpp"

namespace reckon {

enum class Part : std::uint8_t {
  year,
  short_year,
  quarter,
  month,
  day,
  day_of_year,
  weekday,
  weekday_from_sunday,
  week_0,  // by that mode
  week_1,
  week_2,
  week_3,
  year_of_week_2,
  year_of_week_3,
  hour,  // and the rest are of the time
  hour_of_half,
  half_of_day,
  minute,
  second,
  millisecond,
  microsecond,
};

struct PartRow {
  const char* name;
  int least;
  int most;
  int (*of)(const DateTime& x);
};

// clang-format off
inline constexpr auto part_rows = std::to_array<PartRow>({
    {"year", 0, 9999, [](const DateTime& x) { return x.date.year; }},
    {"short year", 0, 99, [](const DateTime& x) { return x.date.year % 100; }},
    {"quarter", 1, 4, [](const DateTime& x) { return (x.date.month + 2) / 3; }},
    {"month", 1, 12, [](const DateTime& x) { return x.date.month; }},
    {"day", 1, 31, [](const DateTime& x) { return x.date.day; }},
    {"day of the year", 1, 366,
     [](const DateTime& x) { return day_number(x.date) - day_number({x.date.year, 1, 0}); }},
    {"weekday", 0, 6, [](const DateTime& x) { return weekday_of_day(day_number(x.date)); }},
    {"weekday", 0, 6, [](const DateTime& x) { return weekday_of_day(day_number(x.date) + 1); }},
    {"week", 0, 53, [](const DateTime& x) { return week_of(x.date, {0}); }},
    {"week", 0, 53, [](const DateTime& x) { return week_of(x.date, {1}); }},
    {"week", 1, 53, [](const DateTime& x) { return week_of(x.date, {2}); }},
    {"week", 1, 53, [](const DateTime& x) { return week_of(x.date, {3}); }},
    {"week's year", 0, 9999, [](const DateTime& x) { return year_and_week_of(x.date, {2}).year; }},
    {"week's year", 0, 9999, [](const DateTime& x) { return year_and_week_of(x.date, {3}).year; }},
    {"hour", 0, 23, [](const DateTime& x) { return x.time.hour; }},
    {"hour on a 12-hour clock", 1, 12, [](const DateTime& x) { return (x.time.hour + 11) % 12 + 1; }},
    {"half of the day", 0, 1, [](const DateTime& x) { return x.time.hour / 12; }},
    {"minute", 0, 59, [](const DateTime& x) { return x.time.minute; }},
    {"second", 0, 59, [](const DateTime& x) { return x.time.second; }},
    {"millisecond", 0, 999, [](const DateTime& x) { return x.time.nanos / 1'000'000; }},
    {"microsecond", 0, 999'999, [](const DateTime& x) { return x.time.nanos / 1'000; }},
});
// clang-format on

constexpr const PartRow& row_of(Part part) { return part_rows[static_cast<std::size_t>(part)]; }

}  // namespace reckon

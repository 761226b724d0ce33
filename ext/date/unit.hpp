// Every unit is a number of months or a fixed length of time, so each operation needs two kernels
// and no more.
//
// A new unit is a row at the end of the table, of whole months or seconds. That makes it a word in
// intervals, steps and datediff. For functions of its own, add it to the lists in shifts.hpp,
// differences.hpp and floors.hpp of functions/dates.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/text.hpp"
#include "date/civil.hpp"
#include "date/period.hpp"

namespace reckon {

// The fields of a SQL interval, largest first.
enum class Field : std::uint8_t { year, month, day, hour, minute, second };

struct Unit {
  std::string_view name;
  Field field = Field::day;  // where an interval keeps it
  int months = 0;
  std::int64_t nanos = 0;
  int scale = 0;                   // the fraction digits it needs
  std::optional<Period> period{};  // if a calendar has its own of this unit

  [[nodiscard]] constexpr bool is_months() const { return months != 0; }
  [[nodiscard]] constexpr bool is_fractional() const { return scale != 0; }
};

inline constexpr auto units = std::to_array<Unit>({
    {"year", Field::year, 12, 0, 0, Period::year},
    {"quarter", Field::month, 3, 0, 0, Period::quarter},
    {"month", Field::month, 1, 0, 0, Period::month},
    {"week", Field::day, 0, 604'800'000'000'000, 0, Period::week},
    {"day", Field::day, 0, 86'400'000'000'000},
    {"hour", Field::hour, 0, 3'600'000'000'000},
    {"minute", Field::minute, 0, 60'000'000'000},
    {"second", Field::second, 0, 1'000'000'000},
    {"millisecond", Field::second, 0, 1'000'000, 3},
    {"microsecond", Field::second, 0, 1'000, 6},
});

constexpr std::string_view singular(std::string_view name) {
  name.remove_suffix(name.ends_with('s') || name.ends_with('S') ? 1 : 0);
  return name;
}

// In any case, singular or plural.
constexpr std::optional<Unit> find_unit(std::string_view name) {
  for (const Unit& unit : units) {
    if (same_ignoring_case(singular(name), unit.name)) {
      return unit;
    }
  }
  return std::nullopt;
}

// The name is a unit's, as the table spells it.
constexpr std::size_t unit_row(std::string_view name) {
  std::size_t row = 0;
  while (units[row].name != name) {
    ++row;
  }
  return row;
}

// Not consteval, which Clang 14 miscompiles in a default member initialiser.
constexpr Unit unit_named(std::string_view name) { return units[unit_row(name)]; }

inline constexpr Unit unit_day = unit_named("day");

// A distance along the calendar: months or a length of time, never both.
struct Step {
  int months = 0;
  Duration length{};
  int scale = 0;

  [[nodiscard]] constexpr bool is_whole_days() const { return length.is_whole_days(); }
};

// Any two steps longer than the whole range behave alike, so a step is cut to twice the range.
// That is why nothing downstream can overflow.
constexpr int cut_months(std::int64_t months) {
  constexpr std::int64_t most = std::int64_t{2} * months_in_range;
  if (months < -most || months > most) [[unlikely]] {
    return static_cast<int>(months < 0 ? -most : most);
  }
  return static_cast<int>(months);
}

constexpr Step step_of(const Unit& unit, std::int64_t count) {
  if (unit.is_months()) {
    return {cut_months(count) * unit.months};
  }
  constexpr Duration twice_the_range{std::int64_t{2} * (last_day - first_day) * seconds_per_day};
  const std::int64_t most = twice_the_range.ticks(unit.nanos);
  return {0, Duration::of_ticks(std::clamp(count, -most, most), unit.nanos), unit.scale};
}

}  // namespace reckon

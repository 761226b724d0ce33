// Dates stored as numbers: so many ticks since an epoch.
//
//   1706706309 as 'unix' is 2024-01-31 13:05:09, and 45322 as 'excel' is that day's midnight
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"

namespace reckon {

enum class Epoch : std::uint8_t {
  unix_seconds,
  unix_ms,
  unix_us,
  unix_ns,
  apple,
  webkit,
  julian,
  excel,
  excel1904,
  yyyymmdd,
};

std::optional<Epoch> find_epoch(std::string_view name);

// A number of ticks, as billions * 10^9 + units + femtos / 10^15, all of one sign. Nanoseconds
// since 1970 need more than 64 bits to cover the range.
struct Ticks {
  static constexpr std::int64_t billion = 1'000'000'000;
  static constexpr int fraction_digits = 15;

  std::int64_t billions = 0;
  std::int64_t units = 0;
  std::int64_t femtos = 0;
  bool from_real = false;  // so that digits past the microsecond are noise
};

Result<DateTime> datetime_of(const Ticks& ticks, Epoch epoch);

// Whether SQLite's own functions would take the number for a Julian day in our range.
bool is_julian_day(const Ticks& ticks);

}  // namespace reckon

// Dates stored as numbers: so many ticks since an epoch.
//
//   1706706309 as 'unix' is 2024-01-31 13:05:09, and 45322 as 'excel' is that day's midnight
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "decimal/number.hpp"
#include "read/date/written_date.hpp"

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
  // These are no epochs, but fields packed into a number.
  yyyymmdd,
  yyyymm,
  yyyyddd,
  yyyy,
};

std::optional<Epoch> find_epoch(std::string_view name);

// How to take a value that does not say it all itself.
struct DateReading {
  DateHints hints;
  std::optional<Epoch> epoch;
};

// Without an epoch or an order, the only numbers that are dates are the Julian days of our range,
// which is how SQLite's own functions take a number.
Result<DateTime> datetime_of(const Number& ticks, const DateReading& how);

// The real is finite. It counts as its shortest decimal, but digits past the microsecond are noise.
Result<DateTime> datetime_of(double ticks, const DateReading& how);

}  // namespace reckon

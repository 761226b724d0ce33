// An exact, signed length of time. Ten thousand years of nanoseconds do not fit 64 bits, and not
// every target has 128, so it is kept as seconds and a fraction.
#pragma once

#include <compare>
#include <cstdint>

#include "base/checked.hpp"

namespace reckon {

inline constexpr int seconds_per_day = 86'400;
inline constexpr int nanos_per_second = 1'000'000'000;
inline constexpr int max_time_scale = 9;

struct Duration {
  std::int64_t seconds = 0;  // Rounded down: -0.25 s is {-1, 750'000'000}.
  int nanos = 0;             // [0, 999'999'999]

  // Either part may have any sign and size.
  static constexpr Duration of(std::int64_t seconds, std::int64_t nanos) {
    return {seconds + floor_div(nanos, nanos_per_second),
            static_cast<int>(floor_mod(nanos, nanos_per_second))};
  }

  // `count` ticks, where a tick is whole seconds or divides a second. The seconds must fit.
  static constexpr Duration of_ticks(std::int64_t count, std::int64_t nanos_per_tick) {
    if (nanos_per_tick >= nanos_per_second) {
      return {count * (nanos_per_tick / nanos_per_second), 0};
    }
    const std::int64_t per_second = nanos_per_second / nanos_per_tick;
    return of(count / per_second, count % per_second * nanos_per_tick);
  }

  // The whole ticks in this length, rounded down.
  [[nodiscard]] constexpr std::int64_t ticks(std::int64_t nanos_per_tick) const {
    if (nanos_per_tick >= nanos_per_second) {
      return floor_div(seconds, nanos_per_tick / nanos_per_second);
    }
    return seconds * (nanos_per_second / nanos_per_tick) + nanos / nanos_per_tick;
  }

  [[nodiscard]] constexpr bool is_negative() const { return seconds < 0; }
  [[nodiscard]] constexpr bool is_whole_days() const {
    return nanos == 0 && seconds % seconds_per_day == 0;
  }

  // Multiplies by 1 or -1.
  [[nodiscard]] constexpr Duration signed_by(int sign) const {
    return borrowing(seconds * sign, nanos * sign);
  }

  [[nodiscard]] constexpr Duration abs() const {
    return signed_by(static_cast<int>(seconds >> 63) | 1);
  }

  friend constexpr Duration operator+(Duration a, Duration b) {
    return borrowing(a.seconds + b.seconds + 1, a.nanos + b.nanos - nanos_per_second);
  }

  friend constexpr Duration operator-(Duration a, Duration b) {
    return borrowing(a.seconds - b.seconds, a.nanos - b.nanos);
  }

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>
  friend constexpr auto operator<=>(Duration, Duration) = default;

 private:
  // For nanos within a second of zero.
  static constexpr Duration borrowing(std::int64_t seconds, int nanos) {
    const int borrow = static_cast<int>(nanos < 0);
    return {seconds - borrow, nanos + borrow * nanos_per_second};
  }
};

// floor_mod for a step that is not whole seconds.
Duration fractional_mod(Duration length, Duration step);

// In [0, step). The step is positive.
inline Duration floor_mod(Duration length, Duration step) {
  if (step.nanos != 0) {
    return fractional_mod(length, step);
  }
  return {floor_mod(length.seconds, step.seconds), length.nanos};
}

}  // namespace reckon

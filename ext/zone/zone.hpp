// A time zone is two lookups: the offset at an instant, and the instants at a clock time. Both are
// in seconds since 1970, and civil time knows nothing of either.
#pragma once

#include <cstdint>
#include <span>

#include "date/civil.hpp"

namespace reckon {

// From an instant on, clocks are that many seconds east of UTC.
class Change {
 public:
  constexpr Change(std::int64_t at, int offset) : packed_(at * span + offset + span / 2) {}

  // A zone's offset before its first change.
  static constexpr Change first(int offset) { return {-forever, offset}; }

  [[nodiscard]] constexpr std::int64_t at() const { return packed_ >> offset_bits; }
  [[nodiscard]] constexpr int offset() const {
    return static_cast<int>(packed_ & (span - 1)) - span / 2;
  }

  static constexpr std::int64_t forever = std::int64_t{1} << 40;

 private:
  static constexpr int offset_bits = 20;
  static constexpr int span = 1 << offset_bits;

  std::int64_t packed_;
};

// A change that comes every year. It is counted from March 1, so that no leap day is in the way.
class YearlyChange {
 public:
  YearlyChange() = default;

  // The month is March to November, the week 1 to 4 or 5 for the last, and Monday is weekday 0. The
  // seconds run from that day's start in UTC, and may reach into another day.
  constexpr YearlyChange(int month, int week, int weekday, int utc_seconds, int offset)
      : earliest_day_(static_cast<std::int16_t>(
            (week == 5 ? day_number({1, month + 1, 1}) - 7 : day_number({1, month, 7 * week - 6})) -
            day_number({1, 3, 1}))),
        weekday_(static_cast<std::int16_t>(weekday)),
        utc_seconds_(utc_seconds),
        offset_(offset) {}

  [[nodiscard]] constexpr std::int64_t at(int march_first) const {
    const int earliest = march_first + earliest_day_;
    const int day = earliest + floor_mod(weekday_ - weekday_of_day(0) - earliest, 7);
    return std::int64_t{day} * seconds_per_day + utc_seconds_;
  }
  [[nodiscard]] constexpr int offset() const { return offset_; }

 private:
  std::int16_t earliest_day_ = 0;
  std::int16_t weekday_ = 0;
  int utc_seconds_ = 0;
  int offset_ = 0;
};

// What a zone does for ever after its last listed change. Without one, its offset stays.
struct YearlyRule {
  YearlyChange earlier;
  YearlyChange later;
};

// The instants at which a zone's clock shows some time.
struct Instants {
  enum class Kind : std::uint8_t { unique, skipped, repeated };

  Kind kind = Kind::unique;
  // For a skipped time, where it would be under the offset after the gap and the one before it.
  std::int64_t earlier = 0;
  std::int64_t later = 0;
  std::int64_t gap = 0;  // when the clock jumped over a skipped time
};

class Zone {
 public:
  Zone() = default;  // UTC
  explicit Zone(int fixed_offset) : fixed_offset_(fixed_offset) {}
  Zone(std::span<const Change> changes, const YearlyRule* rule) : changes_(changes), rule_(rule) {}

  [[nodiscard]] int offset_at(std::int64_t instant, int its_year) const;
  [[nodiscard]] Instants instants_at(std::int64_t clock, int its_year) const;

 private:
  // A stretch of one offset. The year is the instant's own, or a neighbour's within a day of it.
  struct Stretch {
    std::int64_t start;
    std::int64_t stop;
    int offset;
  };

  [[nodiscard]] Stretch stretch_at(std::int64_t instant, int year) const;

  std::span<const Change> changes_;  // in order, and none for a fixed offset
  const YearlyRule* rule_ = nullptr;
  int fixed_offset_ = 0;
};

}  // namespace reckon

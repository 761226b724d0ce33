#include "date/epoch.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/digits.hpp"
#include "base/text.hpp"
#include "date/written_date.hpp"

namespace reckon {
namespace {

constexpr std::int64_t femtos_per_tick = power_of_ten(Ticks::fraction_digits);
constexpr int millis_per_day = seconds_per_day * 1000;
constexpr int in_days = -1;

struct EpochRow {
  std::string_view name;
  Duration start;
  int scale;  // a tick is 10^-scale seconds, or a day
};

constexpr Duration midnight(Date date) { return since_1970({date}); }

// In the order of Epoch.
constexpr std::array<EpochRow, 10> epochs{{
    {"unix", {}, 0},
    {"unix_ms", {}, 3},
    {"unix_us", {}, 6},
    {"unix_ns", {}, 9},
    {"apple", midnight({2001, 1, 1}), 0},
    {"webkit", midnight({1601, 1, 1}), 6},
    {"julian", since_1970({{-4713, 11, 24}, {12}}), in_days},
    {"excel", midnight({1899, 12, 30}), in_days},
    {"excel1904", midnight({1904, 1, 1}), in_days},
    {"yyyymmdd", {}, in_days},
}};

Result<DateTime> datetime_after(const EpochRow& epoch, Duration elapsed, int scale) {
  const Result<DateTime> value = datetime_at(epoch.start + elapsed, scale);
  return value ? value : invalid("is out of range as '{}': is it in another unit?", epoch.name);
}

Result<DateTime> of_seconds(const Ticks& ticks, const EpochRow& epoch) {
  const std::int64_t nanos_per_tick = power_of_ten(max_time_scale - epoch.scale);
  const std::optional<std::int64_t> seconds = checked_mul(ticks.billions, nanos_per_tick);
  if (!seconds || magnitude(*seconds) > Ticks::billion * Ticks::billion) {
    return value_out_of_range();
  }
  const std::int64_t fraction = floor_div(ticks.femtos, femtos_per_tick / nanos_per_tick);
  Duration elapsed = Duration::of(*seconds, ticks.units * nanos_per_tick + fraction);
  if (ticks.from_real && epoch.scale < max_time_scale) {
    // To the nearest microsecond, but never up into the next second.
    elapsed.nanos = std::min((elapsed.nanos + 500) / 1000, 999'999) * 1000;
  }
  const int finer_scale = elapsed.nanos % 1000 == 0 ? 6 : max_time_scale;
  return datetime_after(epoch, elapsed,
                        elapsed.nanos % nanos_per_tick == 0 ? epoch.scale : finer_scale);
}

Result<DateTime> of_days(const Ticks& ticks, Epoch epoch, const EpochRow& row) {
  if (ticks.billions != 0) {
    return value_out_of_range();
  }
  constexpr std::int64_t divisor = femtos_per_tick / 100'000;
  std::int64_t millis = ticks.units * millis_per_day +
                        floor_div(ticks.femtos * (millis_per_day / 100'000) + divisor / 2, divisor);
  const std::int64_t day = floor_div(millis, millis_per_day);
  if ((epoch == Epoch::excel && day < 1) || (epoch == Epoch::excel1904 && day < 0)) {
    return invalid("is out of range as '{}': it is before that calendar's first day", row.name);
  }
  if (epoch == Epoch::excel && day == 60) {
    return invalid("is not a date: Excel's day 60 is 1900-02-29, which never existed");
  }
  if (epoch == Epoch::excel && day < 60) {
    millis += millis_per_day;
  }
  const Duration elapsed = Duration::of_ticks(millis, 1'000'000);
  return datetime_after(row, elapsed, elapsed.nanos == 0 ? 0 : 3);
}

Result<DateTime> of_yyyymmdd(const Ticks& ticks) {
  // Fewer than eight digits is far likelier a YYMMDD or an Excel day than a year below 1000.
  if (ticks.billions != 0 || ticks.femtos != 0 || ticks.units < 10'000'000 ||
      ticks.units > 99'999'999) {
    return invalid("is not a date: 'yyyymmdd' takes a whole number of eight digits");
  }
  const auto number = static_cast<int>(ticks.units);
  const WrittenDate written = written_in_full({number / 10'000, number / 100 % 100, number % 100});
  RECKON_TRY(date, resolve(written, FieldOrder::ymd));
  return DateTime{date};
}

}  // namespace

std::optional<Epoch> find_epoch(std::string_view name) {
  for (std::size_t i = 0; i < epochs.size(); ++i) {
    if (same_ignoring_case(name, epochs[i].name)) {
      return static_cast<Epoch>(i);
    }
  }
  return std::nullopt;
}

Result<DateTime> datetime_of(const Ticks& ticks, Epoch epoch) {
  if (epoch == Epoch::yyyymmdd) {
    return of_yyyymmdd(ticks);
  }
  const EpochRow& row = epochs[static_cast<std::size_t>(epoch)];
  return row.scale == in_days ? of_days(ticks, epoch, row) : of_seconds(ticks, row);
}

bool is_julian_day(const Ticks& ticks) {
  using Day = std::pair<std::int64_t, std::int64_t>;
  const Day day{ticks.units, ticks.femtos};
  constexpr std::int64_t half = femtos_per_tick / 2;
  return ticks.billions == 0 && day >= Day{1'721'059, half} && day < Day{5'373'484, half};
}

}  // namespace reckon

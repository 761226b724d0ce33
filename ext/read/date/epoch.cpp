#include "read/date/epoch.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/digits.hpp"
#include "base/text.hpp"
#include "decimal/real.hpp"
#include "read/date/packed_date.hpp"

namespace reckon {
namespace {

// A number of ticks, as billions * 10^9 + units + femtos / 10^15, all of one sign. Nanoseconds
// since 1970 need more than 64 bits to cover the range.
struct Ticks {
  static constexpr std::int64_t billion = 1'000'000'000;
  static constexpr int fraction_digits = 15;

  std::int64_t billions = 0;
  std::int64_t units = 0;
  std::int64_t femtos = 0;
  bool from_real = false;
};

Ticks ticks_of(const Number& number, bool from_real) {
  constexpr int digits = Ticks::fraction_digits;
  if (const SmallDecimal* small = number.small(); small != nullptr && small->scale <= digits) {
    const std::int64_t one = power_of_ten(small->scale);
    const std::int64_t whole = small->coefficient / one;
    return {whole / Ticks::billion, whole % Ticks::billion,
            small->coefficient % one * power_of_ten(digits - small->scale), from_real};
  }
  const Decimal large = number.decimal();
  if (large.precision() - large.scale() > 9 + int64_digits) {
    return {INT64_MAX};  // which is out of every epoch's range
  }
  return {large.digits_at(9, int64_digits), large.digits_at(0, 9), large.digits_at(-digits, digits),
          from_real};
}

constexpr std::int64_t femtos_per_tick = power_of_ten(Ticks::fraction_digits);
constexpr int millis_per_day = seconds_per_day * 1000;
constexpr int in_days = -1;
constexpr int packed = -2;

// Julian days start at noon, so the range runs from half way through one to half way through
// another.
constexpr int julian_eve = 1'721'059;
constexpr int julian_last = 5'373'484;

struct EpochRow {
  std::string_view name;
  Duration start;
  int scale;  // a tick is 10^-scale seconds, or a day
};

constexpr Duration midnight(Date date) { return since_1970({date}); }

// In the order of Epoch.
constexpr std::array<EpochRow, 13> epochs{{
    {"unix", {}, 0},
    {"unix_ms", {}, 3},
    {"unix_us", {}, 6},
    {"unix_ns", {}, 9},
    {"apple", midnight({2001, 1, 1}), 0},
    {"webkit", midnight({1601, 1, 1}), 6},
    {"julian", since_1970({{-4713, 11, 24}, {12}}), in_days},
    {"excel", midnight({1899, 12, 30}), in_days},
    {"excel1904", midnight({1904, 1, 1}), in_days},
    {"yyyymmdd", {}, packed},
    {"yyyymm", {}, packed},
    {"yyyyddd", {}, packed},
    {"yyyy", {}, packed},
}};

const EpochRow& row_of(Epoch epoch) { return epochs[static_cast<std::size_t>(epoch)]; }

Result<DateTime> datetime_after(const EpochRow& epoch, Duration elapsed, int scale) {
  Result<DateTime> value = datetime_at(epoch.start + elapsed, scale);
  if (!value) {
    return invalid("is out of range as '{}': is it in another unit?", epoch.name);
  }
  return *value;
}

// Never rounded up into the next second.
int nanos_of_micros(std::int64_t micros) {
  return static_cast<int>(std::min<std::int64_t>(micros, 999'999)) * 1000;
}

Result<DateTime> of_real_seconds(std::int64_t seconds, std::int64_t micros, const EpochRow& epoch) {
  return datetime_after(epoch, {seconds, nanos_of_micros(micros)}, micros == 0 ? 0 : 6);
}

Result<DateTime> of_seconds(const Ticks& ticks, const EpochRow& epoch) {
  const std::int64_t nanos_per_tick = power_of_ten(max_time_scale - epoch.scale);
  std::optional<std::int64_t> seconds = checked_mul(ticks.billions, nanos_per_tick);
  if (!seconds || magnitude(*seconds) > Ticks::billion * Ticks::billion) {
    return value_out_of_range();
  }
  const std::int64_t fraction =
      ticks.femtos == 0 ? 0 : floor_div(ticks.femtos, power_of_ten(6 + epoch.scale));
  Duration elapsed = Duration::of(*seconds, ticks.units * nanos_per_tick + fraction);
  if (ticks.from_real && epoch.scale < max_time_scale) {
    elapsed.nanos = nanos_of_micros((elapsed.nanos + 500) / 1000);
  }
  const int finer_scale = elapsed.nanos % 1000 == 0 ? 6 : max_time_scale;
  return datetime_after(epoch, elapsed,
                        elapsed.nanos % nanos_per_tick == 0 ? epoch.scale : finer_scale);
}

Result<DateTime> of_milliseconds(std::int64_t millis, Epoch epoch) {
  const EpochRow& row = row_of(epoch);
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
  Duration elapsed = Duration::of_ticks(millis, 1'000'000);
  return datetime_after(row, elapsed, elapsed.nanos == 0 ? 0 : 3);
}

Result<DateTime> of_days(const Ticks& ticks, Epoch epoch) {
  if (ticks.billions != 0) {
    return value_out_of_range();
  }
  constexpr std::int64_t divisor = femtos_per_tick / 100'000;
  const std::int64_t fraction =
      floor_div(ticks.femtos * (millis_per_day / 100'000) + divisor / 2, divisor);
  return of_milliseconds(ticks.units * millis_per_day + fraction, epoch);
}

// A real as whole ticks and the nearest count of their parts.
struct Split {
  std::int64_t whole;
  std::int64_t parts;
};

// This spares the search for its shortest decimal. That lies very near the real itself, so it is
// needed only near a tie.
std::optional<Split> split_clearly(double ticks, int parts_per_tick, double limit) {
  if (ticks < 0 || ticks >= limit) {
    return std::nullopt;
  }
  const auto whole = static_cast<std::int64_t>(ticks);
  const double parts = (ticks - static_cast<double>(whole)) * parts_per_tick;
  const auto below = static_cast<std::int64_t>(parts);
  const double past_tie = parts - static_cast<double>(below) - 0.5;
  // Half the gap between two reals at the limit, in parts, and a little for the product's rounding.
  if (std::fabs(past_tie) < limit * 0x1p-54 * parts_per_tick + 0.005) {
    return std::nullopt;
  }
  return Split{whole, below + static_cast<int>(past_tie > 0)};
}

bool is_julian_day(const Ticks& ticks) {
  using Day = std::pair<std::int64_t, std::int64_t>;
  const Day day{ticks.units, ticks.femtos};
  constexpr std::int64_t half = femtos_per_tick / 2;
  return ticks.billions == 0 && day >= Day{julian_eve, half} && day < Day{julian_last, half};
}

// Negative unless it is a whole number of up to nine digits.
int whole_number(const Ticks& ticks) {
  return ticks.billions == 0 && ticks.femtos == 0 ? static_cast<int>(ticks.units) : -1;
}

Result<DateTime> of_bare_number(const Ticks& ticks, bool is_integer, FieldOrder order) {
  if (Result<Date> date = date_in_order(whole_number(ticks), order);
      date.fault() != Fault::unrecognised) {
    return date ? Result<DateTime>(DateTime{*date}) : date.error();
  }
  if (const char* how = is_integer ? likely_packing(whole_number(ticks)) : nullptr) {
    // Outside the Julian days there is no second reading for a try_ function to hide.
    return failure(is_julian_day(ticks) ? Fault::ambiguous : Fault::invalid,
                   "is ambiguous, as seven digits may be a Julian day or a date that lacks a zero "
                   "or its month: say which with to_date(x, '{}'), or another of 'dmy', 'mdy', "
                   "'yyyyddd' and 'julian'",
                   how);
  }
  if (is_integer && whole_number(ticks) >= 1000 && whole_number(ticks) <= 9999) {
    return invalid(
        "is not a date: SQLite's CAST(x AS DATE) keeps only the year, so leave the CAST out. If a "
        "year or a count is meant, say which with to_datetime(x, 'yyyy') or another");
  }
  if (!is_julian_day(ticks)) {
    return invalid(
        "is not a date, because a bare number could count from several epochs: say which with "
        "to_datetime(x, 'unix'), or 'unix_ms', 'excel', 'yyyymmdd', 'yyyymm', 'yyyy' and others");
  }
  return of_days(ticks, Epoch::julian);
}

Result<DateTime> of_ticks(const Ticks& ticks, bool is_integer, const DateReading& how) {
  if (!how.epoch) {
    return of_bare_number(ticks, is_integer, how.hints.order);
  }
  const EpochRow& row = row_of(*how.epoch);
  if (row.scale == packed) {
    RECKON_TRY(date, unpacked_date(whole_number(ticks), row.name));
    return DateTime{date};
  }
  return row.scale == in_days ? of_days(ticks, *how.epoch) : of_seconds(ticks, row);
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

Result<DateTime> datetime_of(const Number& ticks, const DateReading& how) {
  return of_ticks(ticks_of(ticks, false), ticks.scale() == 0, how);
}

Result<DateTime> datetime_of(double ticks, const DateReading& how) {
  const bool counts_days = how.epoch ? row_of(*how.epoch).scale == in_days
                                     : how.hints.order == FieldOrder::unstated &&
                                           ticks > julian_eve + 1 && ticks < julian_last;
  if (auto days = counts_days ? split_clearly(ticks, millis_per_day, 0x1p23) : std::nullopt) {
    return of_milliseconds(days->whole * millis_per_day + days->parts,
                           how.epoch.value_or(Epoch::julian));
  }
  const bool counts_seconds = how.epoch && row_of(*how.epoch).scale == 0;
  if (auto seconds = counts_seconds ? split_clearly(ticks, 1'000'000, 0x1p32) : std::nullopt) {
    return of_real_seconds(seconds->whole, seconds->parts, row_of(*how.epoch));
  }
  DecimalBuffer buffer;
  return of_ticks(ticks_of(search_shortest_decimal(ticks, buffer), true), false, how);
}

}  // namespace reckon

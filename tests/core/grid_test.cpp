#include "date/grid.hpp"

#include <gtest/gtest.h>

#include <tuple>

#include "date/difference.hpp"
#include "support/naive_calendar.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

using Moment = std::tuple<Date, Time>;
using Nanos = __int128_t;

Moment moment_of(const DateTime& value) { return {value.date, value.time}; }

Nanos nanos_of(Duration length) { return Nanos{length.seconds} * nanos_per_second + length.nanos; }

// origin + k * step, straight from the definition. Beyond the range only its order matters.
Moment boundary(const Grid& grid, Nanos k) {
  if (grid.step.months != 0) {
    const Nanos months = std::clamp<Nanos>(k * grid.step.months, -200'000, 200'000);
    return {naive::add_months(grid.origin.date, static_cast<int>(months)), grid.origin.time};
  }
  constexpr Nanos day = Nanos{seconds_per_day} * nanos_per_second;
  const Nanos bounded_k = std::clamp(k, -8'000'000 * day / nanos_of(grid.step.length) - 1,
                                     8'000'000 * day / nanos_of(grid.step.length) + 1);
  const Nanos since_first =
      nanos_of(since_1970(grid.origin)) - first_day * day + bounded_k * nanos_of(grid.step.length);
  if (since_first < 0 || since_first >= 3'652'425 * day) {
    return {{since_first < 0 ? -1 : 10'000, 1, 1}, {}};
  }
  const auto second = static_cast<int>(since_first % day / nanos_per_second);
  return {date_of_day(first_day + static_cast<int>(since_first / day)),
          {second / 3600, second % 3600 / 60, second % 60,
           static_cast<int>(since_first % nanos_per_second)}};
}

// The greatest k whose boundary is not after the value, by bisection.
Nanos search(const Grid& grid, const DateTime& value) {
  Nanos low = -(Nanos{1} << 70);
  for (Nanos span = Nanos{1} << 70; span > 0; span /= 2) {
    low += boundary(grid, low + span) <= moment_of(value) ? span : 0;
  }
  return low;
}

Grid sample_grid(Samples& samples) {
  const Unit& unit = units[static_cast<std::size_t>(samples.between(0, 9))];
  Step step = step_of(unit, samples.one_of<std::int64_t>({1, 1, samples.between(1, 40),
                                                          samples.between(1, 99'999), INT64_MAX}));
  if (!unit.is_months() && samples.between(0, 3) == 0) {
    step = {0, step.length + Duration{0, samples.between(1, 999'999'999)}, 9};
  }
  return {step, samples.coin() ? default_origin : samples.datetime()};
}

void expect_boundary(const Grid& grid, Boundary wanted, const DateTime& value,
                     const Moment& expected) {
  const Result<DateTime> got = grid.find(wanted, value);
  ASSERT_EQ(static_cast<bool>(got), naive::in_range(std::get<Date>(expected)));
  if (!got) {
    return;
  }
  ASSERT_TRUE(moment_of(*got) == expected) << text_of(got);
  ASSERT_TRUE(wanted == Boundary::floor ? expected <= moment_of(value)
                                        : expected >= moment_of(value));
  ASSERT_EQ(got->scale, std::max({value.scale, grid.origin.scale, grid.step.scale}));
  ASSERT_TRUE(*grid.find(Boundary::floor, *got) == *got &&
              *grid.find(Boundary::ceil, *got) == *got);
}

TEST(Grid, FloorAndCeilEqualASearchAndEncloseTheValueAndAreIdempotent) {
  Samples samples;
  int checked = 0;
  for (; checked < 60'000 && !HasFailure(); ++checked) {
    const Grid grid = sample_grid(samples);
    const DateTime value = samples.datetime();
    const Nanos k = search(grid, value);
    const bool on_boundary = boundary(grid, k) == moment_of(value);
    expect_boundary(grid, Boundary::floor, value, boundary(grid, k));
    expect_boundary(grid, Boundary::ceil, value, boundary(grid, on_boundary ? k : k + 1));
    expect_boundary(grid, Boundary::next, value, boundary(grid, k + 1));
    EXPECT_FALSE(HasFailure()) << text_of(value) << " from " << text_of(grid.origin) << " by "
                               << grid.step.months << " months, " << grid.step.length.seconds
                               << " s, " << grid.step.length.nanos << " ns";
  }
  EXPECT_EQ(checked, 60'000);
}

TEST(Differences, AreAntisymmetricAndWithinOneOfEachOther) {
  Samples samples;
  int checked = 0;
  for (int i = 0; i < 10'000; ++i) {
    const DateTime a = samples.datetime();
    const DateTime b = samples.datetime();
    for (const Unit& unit : units) {
      const std::int64_t complete = complete_units(unit, a, b);
      const std::int64_t extra = std::abs(boundaries_crossed(unit, a, b)) - std::abs(complete);
      const bool exact =
          unit.is_months() || complete == nanos_of(since_1970(a) - since_1970(b)) / unit.nanos;
      ASSERT_TRUE(exact && complete == -complete_units(unit, b, a) && (extra == 0 || extra == 1))
          << unit.name << ' ' << text_of(a) << ' ' << text_of(b);
      ++checked;
    }
  }
  EXPECT_EQ(checked, 10'000 * std::ssize(units));
}

TEST(Differences, UnderARuleCountTheMostUnitsThatCanBeAdded) {
  Samples samples;
  int checked = 0;
  for (; checked < 100'000; ++checked) {
    const Unit& unit = units[static_cast<std::size_t>(checked % 3)];
    const MonthEnd rule = samples.coin() ? MonthEnd::clamp : MonthEnd::month_end;
    const DateTime a = samples.datetime();
    const DateTime b = samples.datetime();
    const bool forward = moment_of(a) >= moment_of(b);
    const std::int64_t count = units_to_add(unit, a, b, rule) * (forward ? 1 : -1);
    const auto passes = [&](std::int64_t added) {
      const Result<DateTime> reached =
          shift_months(forward ? b : a, step_of(unit, added).months, rule);
      return !reached || moment_of(*reached) > moment_of(forward ? a : b);
    };
    ASSERT_TRUE(count >= 0 && !passes(count) && passes(count + 1))
        << text_of(a) << ' ' << text_of(b);
  }
  EXPECT_EQ(checked, 100'000);
}

}  // namespace
}  // namespace reckon::test

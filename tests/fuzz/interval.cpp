#include "read/interval/interval.hpp"

#include "date/grid.hpp"
#include "functions/reports/period_spread.hpp"
#include "fuzz/fuzz.hpp"
#include "fuzz/table.hpp"
#include "typed/collation.hpp"

namespace reckon::test {

namespace {

// The text's lines are an end and a calendar.
void check_spread(std::string_view text) {
  const std::string_view end = head(text, text.find('\n'));
  double left = 1200.01;
  check_table<functions::PeriodSpread>(
      {"1200.01", "2024-01-31", end, text.size() % 2 == 0 ? "month" : "week", "by months",
       after(text, end.size() + 1)},
      [&left](const functions::PeriodSpread& spread, const Buckets& buckets) {
        const double portion = spread.column(first_own_column, buckets).real();
        const double remaining = spread.column(first_own_column + 1, buckets).real();
        require(portion >= 0 && remaining >= 0 && std::fabs(left - portion - remaining) < 1e-9,
                "each portion comes out of what was left");
        left = remaining;
      });
}

}  // namespace

void check(std::string_view text) {
  check_spread(text);
  const std::string_view front = head(text, text.size() / 2);
  require(collate(text, text) == 0 && collate(text, front) == -collate(front, text),
          "the collation is antisymmetric");
  const Result<Interval> interval = read_interval(text);
  if (!accepted(interval)) {
    return;
  }
  require(interval->is_in_range(), "an interval is in range");
  const Result<Interval> again = read_interval(text_of(*interval));
  require(again && *again == *interval, "a printed interval reads back");
  require(shift(*interval, *interval, Direction::back)->amount == Duration{}, "a - a is 0");
  const DateTime value = DateTime{{2023, 7, 13}, {22, 28, 18}}.as_timestamp();
  if (const Result<DateTime> moved = shift(value, *interval, Direction::forward); accepted(moved)) {
    require(since_1970(*shift(*moved, *interval, Direction::back)) == since_1970(value),
            "a shift can be undone");
  }
  if (interval->amount > Duration{}) {
    const Result<DateTime> floor = Grid{interval->step()}.find(Boundary::floor, value);
    require(floor && since_1970(*floor) <= since_1970(value), "a floor is not after its value");
  }
}

}  // namespace reckon::test

#include "read/interval/interval.hpp"

#include "date/grid.hpp"
#include "fuzz/fuzz.hpp"
#include "typed/collation.hpp"

namespace reckon::test {

void check(std::string_view text) {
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

#include "read/days.hpp"

#include <algorithm>
#include <cstdlib>

#include "functions/daily_totals.hpp"
#include "functions/day_list.hpp"
#include "fuzz/fuzz.hpp"

namespace reckon::test {
namespace {

constexpr Heap heap{std::malloc, std::free};

// Gives daily_totals one row for each day, and reads its result.
void check_round_trip(std::span<const Day> days) {
  functions::DailyTotals totals{};
  DecimalBuffer buffer;
  for (const Day& day : days) {
    const std::string date = text_of(date_of_day(day.number));
    const std::string total = text_of(day.total.value(buffer));
    require(accepted(totals.add(1, heap, TextArgument(date).input(), TextArgument(total).input())),
            "a day and its total are a row");
  }
  if (const Result<HeapText> json = totals.take_result(heap); accepted(json)) {
    DayList again;
    const auto is_same = [&buffer](const Day& a, const Day& b) {
      DecimalBuffer other;
      return a.number == b.number && compare(a.total.value(buffer), b.total.value(other)) == 0;
    };
    require(again.read(json->text, heap) && std::ranges::equal(days, again.days(), is_same),
            "what is written reads back");
    again.clear(heap);
    heap.release(json->text);
  }
  totals.release(heap);
}

}  // namespace

void check(std::string_view text) {
  DayList list;
  if (!accepted(list.read(text, heap))) {
    return;
  }
  const std::span<const Day> days = list.days();
  require(std::ssize(days) == std::ranges::count(text, '['), "no day is skipped");
  require(std::ranges::adjacent_find(days, std::greater_equal(), &Day::number) == days.end(),
          "the days are in order");
  for (const Day& day : days) {
    const DateTime date{date_of_day(day.number)};
    const Buckets month = *Buckets::of_periods(date, date, Period::month, {});
    const Result<std::int64_t> count = list.count_in(month);
    require(!accepted(count) || *count >= day.count, "a day is counted in its month");
    accepted(list.total_in(month));
  }
  check_round_trip(days);
  list.clear(heap);
}

}  // namespace reckon::test

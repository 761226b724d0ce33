#include <algorithm>
#include <cstdlib>
#include <vector>

#include "functions/reports/balances.hpp"
#include "functions/reports/daily_totals.hpp"
#include "functions/reports/stored_days.hpp"
#include "fuzz/fuzz.hpp"
#include "support/decimal_operators.hpp"

namespace reckon::test {
namespace {

constexpr Heap heap{std::malloc, std::free};

struct Day {
  Date date;
  std::int64_t count;
  Decimal total;
};

// The text is sound.
std::vector<Day> days_in(std::string_view text) {
  std::vector<Day> days;
  DecimalBuffer buffer;
  for (DayReader reader(text); const std::optional<DayTotal> day = *reader.next(buffer);) {
    days.push_back({day->date, day->count, day->total.decimal()});
  }
  return days;
}

// Gives daily_totals one row for each day, and reads its result.
void check_round_trip(const std::vector<Day>& days) {
  functions::DailyTotals totals{};
  for (const Day& day : days) {
    const std::string date = text_of(day.date);
    const std::string total = text_of(day.total);
    require(accepted(totals.add(1, heap, TextArgument(date).input(), TextArgument(total).input())),
            "a day and its total are a row");
  }
  if (const Result<HeapText> json = totals.take_result(heap); accepted(json)) {
    const auto is_same = [](const Day& a, const Day& b) {
      return a.date == b.date && (a.total - b.total).sign() == 0;
    };
    require(std::ranges::equal(days, days_in(json->text), is_same), "what is written reads back");
    heap.release(json->text);
  }
  totals.release(heap);
}

}  // namespace

void check(std::string_view text) {
  Balances balances;
  if (!accepted(balances.read(TextArgument(text).input(), heap))) {
    return;
  }
  const std::vector<Day> days = days_in(text);
  require(std::ssize(days) == std::ranges::count(text, '['), "no day is skipped");
  require(std::ranges::adjacent_find(days, std::greater_equal(), &Day::date) == days.end(),
          "the days are in order");
  for (const Day& day : days) {
    const Stretch itself{day_number(day.date) - 1, day_number(day.date)};
    require(*balances.count_in(itself) == day.count, "a day has its own count");
    const Result<double> total = balances.total_in(itself);
    require(!accepted(total) || *total == nearest_real(Number(&day.total)),
            "a day has its own total");
  }
  check_round_trip(days);
  balances.clear(heap);
}

}  // namespace reckon::test

#include <algorithm>
#include <array>
#include <vector>

#include "functions/reports/balances.hpp"
#include "functions/reports/daily_totals.hpp"
#include "functions/reports/period_report.hpp"
#include "fuzz/fuzz.hpp"
#include "fuzz/table.hpp"
#include "ledger/stored_days.hpp"
#include "support/decimal_operators.hpp"

namespace reckon::test {
namespace {

struct Day {
  Date date;
  std::int64_t count;
  Decimal total;
};

// The text is valid.
std::vector<Day> days_in(std::string_view text) {
  std::vector<Day> days;
  DecimalBuffer buffer;
  DayReader reader(text);
  require(accepted(reader.opening(buffer)), "the text is valid");
  while (const std::optional<DayTotal> day = *reader.next(buffer)) {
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

// States the balance after each day, from an opening of 1.
void check_stated_balances(const std::vector<Day>& days) {
  functions::DailyTotals totals{};
  Decimal balance(1);
  bool is_read = !days.empty();
  for (const Day& day : days) {
    balance = balance + day.total;
    const std::array texts{text_of(day.date), text_of(day.total), text_of(balance)};
    is_read = is_read && !balance.is_longer_than(max_precision) &&
              accepted(totals.add(1, heap, TextArgument(texts[0]).input(),
                                  TextArgument(texts[1]).input(), TextArgument(texts[2]).input()));
  }
  if (const Result<HeapText> json = is_read ? totals.take_result(heap) : missing();
      accepted(json)) {
    DecimalBuffer buffer;
    require(compare(**DayReader(json->text).opening(buffer), SmallDecimal{1}) == 0,
            "the opening balance is found");
    heap.release(json->text);
  }
  totals.release(heap);
}

void check_merge(std::string_view text, bool is_read) {
  functions::DailyTotals totals{};
  const Status merged = totals.add(1, heap, TextArgument(text).input());
  require(accepted(merged) == is_read, "a merge reads what a table reads");
  if (const Result<HeapText> json = is_read ? totals.take_result(heap) : missing();
      accepted(json)) {
    const auto is_same = [](const Day& a, const Day& b) {
      return a.date == b.date && a.count == b.count && (a.total - b.total).sign() == 0;
    };
    require(std::ranges::equal(days_in(text), days_in(json->text), is_same),
            "a merge of one changes no day");
    heap.release(json->text);
  }
  totals.release(heap);
}

// The text's lines are the days and a calendar, or a calendar and a last day.
void check_report(std::string_view text) {
  const std::array<std::string_view, 4> periods{"day", "week", "half", "month"};
  const std::string_view second = after(text, head(text, text.find('\n')).size() + 1);
  const bool has_days = text.starts_with('{');
  check_table<functions::PeriodReport>(
      {has_days ? head(text, text.find('\n')) : R"({"2024-02-29":[1,"1"]})",
       periods[text.size() % periods.size()], has_days ? second : head(text, text.find('\n')), "",
       has_days ? "" : second});
}

}  // namespace

void check(std::string_view text) {
  check_report(text);
  Balances balances;
  const bool is_read = accepted(balances.read(TextArgument(text).input(), heap));
  check_merge(text, is_read);
  if (!is_read) {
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
  check_stated_balances(days);
  balances.clear(heap);
}

}  // namespace reckon::test

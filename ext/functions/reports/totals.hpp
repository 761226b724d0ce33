// quarter_totals and its siblings: the days of daily_totals, gathered into periods.
#pragma once

#include "functions/reports/balances.hpp"
#include "functions/reports/buckets.hpp"

namespace reckon::functions {

class PeriodTotals {
 public:
  static constexpr TableShape shape{
      .schema = R"sql(CREATE TABLE x(start TEXT, stop TEXT, label TEXT, count INTEGER, total REAL,
          "(days)" BLOB HIDDEN, "(cal)" BLOB HIDDEN, "(first)" BLOB HIDDEN, "(last)" BLOB HIDDEN,
          "(key)" HIDDEN, PRIMARY KEY(start, "(key)")) WITHOUT ROWID)sql",
      .columns = 5,
      .usage = "(days [, cal [, first, last]])",
      .arities = arities_of({1, 2, 4})};

  Result<Buckets> open(const Scan& scan) {
    if (!scan.repeats_first_argument) {
      release(scan.heap);
    }
    RECKON_TRY(given, (scan.read_all<Input, StatedCalendar, DateOrLabel, DateOrLabel>()));
    const auto& [days, stated, first, last] = given;
    RECKON_CHECK(balances_.read(days, scan.heap));
    if (scan.arguments.size() > 2) {
      return periods_between(first, last, 2, scan.period, stated, "second");
    }
    if (balances_.is_empty()) {
      return Buckets();
    }
    return Buckets::of_periods({balances_.earliest()}, {balances_.latest()}, scan.period,
                               calendar_for(scan.period, stated));
  }

  [[nodiscard]] Answer column(int index, const Buckets& buckets) const {
    if (index < first_own_column) {
      return bucket_column(index, buckets);
    }
    const Stretch period{buckets.first_day() - 1, buckets.last_day()};
    return index == count_column ? Answer::of(balances_.count_in(period))
                                 : Answer::of(balances_.total_in(period));
  }

  void release(const Heap& heap) { balances_.clear(heap); }

 private:
  enum Column : int { count_column = first_own_column, total_column };

  Balances balances_;
};

}  // namespace reckon::functions

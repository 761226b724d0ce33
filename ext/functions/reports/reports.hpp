// The aggregates and tables that make a report.
#pragma once

#include "functions/reports/buckets.hpp"
#include "functions/reports/daily_totals.hpp"
#include "functions/reports/period_report.hpp"
#include "functions/reports/period_spread.hpp"
#include "functions/reports/totals.hpp"

namespace reckon::functions {

void list_reports(auto& add) {
  add(Aggregate<DailyTotals, 1, 2, 3>{"daily_totals"});
  add(Aggregate<DailySpans, 3>{"daily_spans"});
  add(Table<PeriodReport>{"period_report"});
  add(Table<PeriodSpread>{"period_spread"});
  add(Table<PeriodBuckets>{"year_buckets", Period::year, "1"});
  add(Table<PeriodBuckets>{"quarter_buckets", Period::quarter, "1"});
  add(Table<PeriodBuckets>{"month_buckets", Period::month, "1"});
  add(Table<PeriodBuckets>{"week_buckets", Period::week, "iso"});
  add(Table<DateBuckets>{"date_buckets", {}, "0001-01-01"});
  add(Table<PeriodTotals>{"year_totals", Period::year});
  add(Table<PeriodTotals>{"quarter_totals", Period::quarter});
  add(Table<PeriodTotals>{"month_totals", Period::month});
  add(Table<PeriodTotals>{"week_totals", Period::week});
}

}  // namespace reckon::functions

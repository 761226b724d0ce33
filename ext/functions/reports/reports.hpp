// The aggregates and tables that make a report.
#pragma once

#include "functions/reports/buckets.hpp"
#include "functions/reports/daily_totals.hpp"
#include "functions/reports/period_report.hpp"
#include "functions/reports/period_spread.hpp"

namespace reckon::functions {

void list_reports(auto& add) {
  add(Aggregate<DailyTotals, 1, 2, 3>{"daily_totals"});
  add(Aggregate<DailySpans, 3>{"daily_spans"});
  add(Table<PeriodReport>{"period_report"});
  add(Table<PeriodSpread>{"period_spread"});
  add(Table<PeriodBuckets>{"year_buckets", Period::year});
  add(Table<PeriodBuckets>{"quarter_buckets", Period::quarter});
  add(Table<PeriodBuckets>{"month_buckets", Period::month});
  add(Table<PeriodBuckets>{"week_buckets", Period::week});
  add(Table<DateBuckets>{"date_buckets"});
}

}  // namespace reckon::functions

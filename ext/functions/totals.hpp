// A report in one pass: an aggregate that totals by day, and tables that gather its days into
// periods.
#pragma once

#include "functions/daily_totals.hpp"
#include "functions/table.hpp"

namespace reckon::functions {

// quarter_totals(days [, cal [, first, last]])
Result<Buckets> period_totals(const Scan& scan);

void list_daily_totals(auto& add) { add(Aggregate<DailyTotals, 2>{"daily_totals"}); }

void list_totals(auto& add) {
  constexpr Table::Shape shape = Table::Shape::period_totals;
  add(Table{"year_totals", shape, period_totals, Period::year});
  add(Table{"quarter_totals", shape, period_totals, Period::quarter});
  add(Table{"month_totals", shape, period_totals, Period::month});
  add(Table{"week_totals", shape, period_totals, Period::week});
}

}  // namespace reckon::functions

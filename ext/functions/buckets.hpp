// The tables that list every period or step between two dates.
#pragma once

#include "functions/date_or_label.hpp"
#include "functions/table.hpp"

namespace reckon::functions {

// `first` is the argument of that number, and `last` the next.
Result<Buckets> periods_between(const DateOrLabel& first, const DateOrLabel& last, int argument,
                                Period period, const StatedCalendar& stated);

// quarter_buckets(first, last [, cal])
Result<Buckets> period_buckets(const Scan& scan);

// date_buckets(first, last, step [, origin])
Result<Buckets> date_buckets(const Scan& scan);

void list_buckets(auto& add) {
  constexpr Table::Shape shape = Table::Shape::period_buckets;
  add(Table{"year_buckets", shape, period_buckets, Period::year, "1"});
  add(Table{"quarter_buckets", shape, period_buckets, Period::quarter, "1"});
  add(Table{"month_buckets", shape, period_buckets, Period::month, "1"});
  add(Table{"week_buckets", shape, period_buckets, Period::week, "iso"});
  add(Table{"date_buckets", Table::Shape::date_buckets, date_buckets, {}, "0001-01-01"});
}

}  // namespace reckon::functions

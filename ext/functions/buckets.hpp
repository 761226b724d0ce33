// The tables that list every period or step between two dates.
#pragma once

#include "functions/date_or_label.hpp"
#include "functions/table.hpp"

namespace reckon::functions {

// quarter_buckets(first, last [, cal])
template <Period Which>
Result<Buckets> period_buckets(const DateOrLabel& first, const DateOrLabel& last,
                               const StatedCalendar& stated) {
  RECKON_TRY(from, moment_of(first, Which, stated).about(0));
  RECKON_TRY(to, moment_of(last, Which, stated).about(1));
  return Buckets::of_periods(from, to, Which, calendar_for(Which, stated));
}

inline Result<Buckets> date_buckets(DateTime first, DateTime last, Step step, Origin origin) {
  return Buckets::of_grid(first, last, {step, origin.at});
}

void list_buckets(auto& add) {
  constexpr Table::Shape periods = Table::Shape::period_buckets;
  add(Table{"year_buckets", periods, open_with<period_buckets<Period::year>>, "1"});
  add(Table{"quarter_buckets", periods, open_with<period_buckets<Period::quarter>>, "1"});
  add(Table{"month_buckets", periods, open_with<period_buckets<Period::month>>, "1"});
  add(Table{"week_buckets", periods, open_with<period_buckets<Period::week>>, "iso"});
  add(Table{"date_buckets", Table::Shape::date_buckets, open_with<date_buckets>, "0001-01-01"});
}

}  // namespace reckon::functions

#include "functions/totals.hpp"

#include "functions/buckets.hpp"

namespace reckon::functions {

Result<Buckets> period_totals(const Scan& scan) {
  RECKON_TRY(given, (read_all<Input, StatedCalendar, DateOrLabel, DateOrLabel>(scan.arguments)));
  const auto& [json, stated, first, last] = given;
  if (json.storage != Storage::text) {
    return json.storage == Storage::lost
               ? no_memory()
               : invalid("should come from daily_totals, which gives text");
  }
  RECKON_CHECK(scan.days.read(json.text, scan.heap));
  if (scan.arguments.size() > 2) {
    return periods_between(first, last, 2, scan.period, stated);
  }
  const std::span<const Day> days = scan.days.days();
  if (days.empty()) {
    return Buckets();
  }
  return Buckets::of_periods({date_of_day(days.front().number)}, {date_of_day(days.back().number)},
                             scan.period, calendar_for(scan.period, stated));
}

}  // namespace reckon::functions

#include "functions/buckets.hpp"

namespace reckon::functions {

Result<Buckets> periods_between(const DateOrLabel& first, const DateOrLabel& last, int argument,
                                Period period, const StatedCalendar& stated) {
  RECKON_TRY(from, moment_of(first, period, stated).about(argument));
  RECKON_TRY(to, moment_of(last, period, stated).about(argument + 1));
  return Buckets::of_periods(from, to, period, calendar_for(period, stated));
}

Result<Buckets> period_buckets(const Scan& scan) {
  RECKON_TRY(given, (read_all<DateOrLabel, DateOrLabel, StatedCalendar>(scan.arguments)));
  const auto& [first, last, stated] = given;
  return periods_between(first, last, 0, scan.period, stated);
}

Result<Buckets> date_buckets(const Scan& scan) {
  RECKON_TRY(given, (read_all<DateTime, DateTime, Step, Origin>(scan.arguments)));
  const auto& [first, last, step, origin] = given;
  return Buckets::of_grid(first, last, {step, origin.at});
}

}  // namespace reckon::functions

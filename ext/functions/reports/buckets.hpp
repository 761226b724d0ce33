// The tables that list every period or step between two dates.
#pragma once

#include "functions/dates/date_or_label.hpp"
#include "functions/reports/table.hpp"

namespace reckon::functions {

// A label takes in the whole of its last day.
inline Result<DateTime> last_moment_of(const LastDay& last, Period period,
                                       const StatedCalendar& stated) {
  RECKON_TRY(day, last_day_of(last, period, stated));
  constexpr Time end_of_day{23, 59, 59, nanos_per_second - 1};
  return last.is_label ? DateTime{day, end_of_day, 0, Form::timestamp} : last.moment;
}

struct PeriodBuckets {
  static constexpr TableShape shape{
      .schema = R"sql(CREATE TABLE x(start TEXT, stop TEXT, label TEXT,
          "first" BLOB HIDDEN, "last" BLOB HIDDEN, cal HIDDEN,
          "(key)" HIDDEN, PRIMARY KEY(start, "(key)")) WITHOUT ROWID)sql",
      .columns = 3,
      .usage = "(first, last [, cal])",
      .arities = arities_of({2, 3}),
      .has_short_arguments = true};

  static Result<Buckets> open(const Scan& scan) {
    RECKON_TRY(given, (scan.read_all<DateOrLabel, LastDay, StatedCalendar>()));
    const auto& [first, last, stated] = given;
    RECKON_CHECK(check_has_calendar(first, stated, "third"));
    RECKON_CHECK(check_has_calendar(last, stated, "third").about(1));
    RECKON_TRY(from, moment_of(first, scan.period, stated));
    RECKON_TRY(to, last_moment_of(last, scan.period, stated).about(1));
    return Buckets::of_periods(from, to, scan.period, calendar_for(scan.period, stated));
  }

  static Answer column(int index, const Buckets& buckets) { return bucket_column(index, buckets); }
};

struct DateBuckets {
  static constexpr TableShape shape{.schema = R"sql(CREATE TABLE x(start TEXT, stop TEXT,
          "first" BLOB HIDDEN, "last" BLOB HIDDEN, step HIDDEN, origin BLOB HIDDEN,
          "(key)" HIDDEN, PRIMARY KEY(start, "(key)")) WITHOUT ROWID)sql",
                                    .columns = 2,
                                    .usage = "(first, last, step [, origin])",
                                    .arities = arities_of({3, 4}),
                                    .has_short_arguments = true};

  static Result<Buckets> open(const Scan& scan) {
    RECKON_TRY(given, (scan.read_all<DateOrLabel, LastDay, Step, Origin>()));
    const auto& [first, last, step, origin] = given;
    RECKON_TRY(from, moment_of(first, Period::year, {}));
    RECKON_TRY(to, last_moment_of(last, Period::year, {}).about(1));
    return Buckets::of_grid(from, to, {step, origin.at});
  }

  static Answer column(int index, const Buckets& buckets) { return bucket_column(index, buckets); }
};

}  // namespace reckon::functions

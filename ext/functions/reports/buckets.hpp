// The tables that list every period or step between two dates.
#pragma once

#include "functions/dates/date_or_label.hpp"
#include "functions/reports/table.hpp"

namespace reckon::functions {

// `first` is the argument of that number, and `last` the next.
inline Result<Buckets> periods_between(const DateOrLabel& first, const DateOrLabel& last,
                                       int argument, Period period, const StatedCalendar& stated) {
  RECKON_TRY(from, moment_of(first, period, stated).about(argument));
  RECKON_TRY(to, moment_of(last, period, stated).about(argument + 1));
  return Buckets::of_periods(from, to, period, calendar_for(period, stated));
}

// In these two a bucket is known by its start and its arguments. A rowid could not tell apart the
// rows of two scans that an OR joins, and SQLite would drop the second's as duplicates.

struct PeriodBuckets {
  static constexpr TableShape shape{.schema = R"(CREATE TABLE x(start TEXT, stop TEXT, label TEXT,
          "first" BLOB HIDDEN, "last" BLOB HIDDEN, cal HIDDEN,
          PRIMARY KEY(start, "first", "last", cal)) WITHOUT ROWID)",
                                    .columns = 3,
                                    .usage = "(first, last [, cal])",
                                    .arities = arities_of({2, 3}),
                                    .is_lenient = true};

  static Result<Buckets> open(const Scan& scan) {
    RECKON_TRY(given, (scan.read_all<DateOrLabel, DateOrLabel, StatedCalendar>()));
    const auto& [first, last, stated] = given;
    return periods_between(first, last, 0, scan.period, stated);
  }

  static Answer column(int index, const Buckets& buckets) { return bucket_column(index, buckets); }
};

struct DateBuckets {
  static constexpr TableShape shape{.schema = R"(CREATE TABLE x(start TEXT, stop TEXT,
          "first" BLOB HIDDEN, "last" BLOB HIDDEN, step HIDDEN, origin BLOB HIDDEN,
          PRIMARY KEY(start, "first", "last", step, origin)) WITHOUT ROWID)",
                                    .columns = 2,
                                    .usage = "(first, last, step [, origin])",
                                    .arities = arities_of({3, 4}),
                                    .is_lenient = true};

  static Result<Buckets> open(const Scan& scan) {
    RECKON_TRY(given, (scan.read_all<DateTime, DateTime, Step, Origin>()));
    const auto& [first, last, step, origin] = given;
    return Buckets::of_grid(first, last, {step, origin.at});
  }

  static Answer column(int index, const Buckets& buckets) { return bucket_column(index, buckets); }
};

}  // namespace reckon::functions

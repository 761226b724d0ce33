// The tables that list every period or step between two dates.
#pragma once

#include "functions/dates/date_or_label.hpp"
#include "functions/reports/table.hpp"

namespace reckon::functions {

// `first` is the argument of that number, and `last` the next. `place` is that of the calendar.
inline Result<Buckets> periods_between(const DateOrLabel& first, const DateOrLabel& last,
                                       int argument, Period period, const StatedCalendar& stated,
                                       const char* place) {
  RECKON_CHECK(check_has_calendar(first, stated, place).about(argument));
  RECKON_CHECK(check_has_calendar(last, stated, place).about(argument + 1));
  RECKON_TRY(from, moment_of(first, period, stated).about(argument));
  RECKON_TRY(to, moment_of(last, period, stated).about(argument + 1));
  return Buckets::of_periods(from, to, period, calendar_for(period, stated));
}

struct PeriodBuckets {
  static constexpr TableShape shape{
      .schema = R"sql(CREATE TABLE x(start TEXT, stop TEXT, label TEXT,
          "first" BLOB HIDDEN, "last" BLOB HIDDEN, cal HIDDEN,
          "(key)" HIDDEN, PRIMARY KEY(start, "(key)")) WITHOUT ROWID)sql",
      .columns = 3,
      .usage = "(first, last [, cal])",
      .arities = arities_of({2, 3}),
      .shows_default = true};

  static Result<Buckets> open(const Scan& scan) {
    RECKON_TRY(given, (scan.read_all<DateOrLabel, DateOrLabel, StatedCalendar>()));
    const auto& [first, last, stated] = given;
    return periods_between(first, last, 0, scan.period, stated, "third");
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
                                    .shows_default = true};

  static Result<Buckets> open(const Scan& scan) {
    RECKON_TRY(given, (scan.read_all<DateTime, DateTime, Step, Origin>()));
    const auto& [first, last, step, origin] = given;
    return Buckets::of_grid(first, last, {step, origin.at});
  }

  static Answer column(int index, const Buckets& buckets) { return bucket_column(index, buckets); }
};

}  // namespace reckon::functions

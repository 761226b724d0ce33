// period_report: a statement with a row for each period, from the days of daily_totals.
#pragma once

#include <algorithm>
#include <climits>
#include <optional>

#include "date/calendar_shift.hpp"
#include "functions/dates/date_or_label.hpp"
#include "functions/reports/balances.hpp"
#include "functions/reports/table.hpp"

namespace reckon::functions {

class PeriodReport {
 public:
  static constexpr TableShape shape{
      .schema = R"sql(CREATE TABLE x(start TEXT, stop TEXT, label TEXT, as_of TEXT, count INTEGER,
          total REAL, opening REAL, closing REAL, year_to_date REAL, prior_year REAL,
          prior_year_to_date REAL, trailing_year REAL,
          "(days)" BLOB HIDDEN, "(period)" BLOB HIDDEN, "(cal)" BLOB HIDDEN, "(first)" BLOB HIDDEN,
          "(last)" BLOB HIDDEN, "(key)" HIDDEN, PRIMARY KEY(start, "(key)")) WITHOUT ROWID)sql",
      .columns = 12,
      .usage = "(days, period [, cal [, first [, last]]])",
      .arities = arities_of({2, 3, 4, 5}),
      .as_of_column = first_own_column};

  Result<Buckets> open(const Scan& scan) {
    if (!scan.repeats_first_argument) {
      release(scan.heap);
    }
    const Input& days = scan.arguments[0];
    const bool has_days = days.text.starts_with('{') || !is_empty(days);
    RECKON_CHECK(balances_.read(has_days ? days : Input{Storage::text, "{}"}, scan.heap));
    RECKON_TRY(period, scan.read<Period>(1));
    RECKON_TRY(cal, scan.read_if_given<StatedCalendar>(2));
    RECKON_TRY(first, scan.read_if_given<DateOrLabel>(3));
    RECKON_TRY(last, scan.read_if_given<LastDay>(4));
    const StatedCalendar stated = cal.value_or(StatedCalendar{});
    std::optional<Date> from;
    std::optional<Date> to;
    if (first) {
      RECKON_CHECK(check_has_calendar(*first, stated, "third").about(3));
      RECKON_TRY(moment, moment_of(*first, period, stated).about(3));
      from = moment.date;
    }
    if (last) {
      RECKON_CHECK(check_has_calendar(*last, stated, "third").about(4));
      RECKON_TRY(date, last_day_of(*last, period, stated).about(4));
      to = date;
    }
    closed_on_ = to ? day_number(*to) : reckon::last_day;
    const Calendar calendar = calendar_for(period, stated);
    known_ = {first_known_day(period, calendar) - 1, to ? closed_on_ : last_entry_day()};
    return rows_between(from, to, period, calendar);
  }

  [[nodiscard]] Answer column(int index, const Buckets& buckets) const {
    if (index < first_own_column) {
      return bucket_column(index, buckets);
    }
    const Stretch period{buckets.first_day() - 1, std::min(buckets.last_day(), closed_on_)};
    if (index == as_of) {
      return date_of_day(period.last);
    }
    if (index == opening || index == closing) {
      return Answer::of(balances_.balance_on(index == opening ? period.eve : period.last));
    }
    if (index == count) {
      return Answer::of(balances_.count_in(period));
    }
    const Stretch stretch = stretch_of(index, period, buckets);
    if (index >= prior_year && (stretch.eve < known_.eve || period.last > known_.last)) {
      return missing();
    }
    return Answer::of(balances_.total_in(stretch));
  }

  void release(const Heap& heap) { balances_.clear(heap); }

 private:
  enum Column : int {
    as_of = first_own_column,
    count,
    total,
    opening,
    closing,
    year_to_date,
    prior_year,
    prior_year_to_date,
    trailing_year
  };

  // An opening balance shows that there were earlier entries. A download is taken to start with a
  // whole quarter, or with a whole period if that is shorter.
  [[nodiscard]] int first_known_day(Period period, const Calendar& calendar) const {
    if (!balances_.has_opening() || balances_.is_empty()) {
      return balances_.has_opening() ? INT_MAX : INT_MIN + 1;
    }
    const Period whole = std::max(period, Period::quarter);
    return calendar.first_day_of(calendar.place_of(whole, balances_.earliest()));
  }

  [[nodiscard]] int last_entry_day() const {
    return balances_.is_empty() ? INT_MIN : day_number(balances_.latest());
  }

  // An end that was not given comes from the entries, but never passes the other end.
  [[nodiscard]] Result<Buckets> rows_between(std::optional<Date> from, std::optional<Date> to,
                                             Period period, const Calendar& calendar) const {
    if (!balances_.is_empty()) {
      from = from ? from : std::min(balances_.earliest(), to.value_or(balances_.earliest()));
      to = to ? to : std::max(balances_.latest(), *from);
    }
    if (!from && !to) {
      return Buckets();
    }
    return Buckets::of_periods({from ? *from : *to}, {to ? *to : *from}, period, calendar);
  }

  // The figures differ only in which days they take in.
  static Stretch stretch_of(int figure, Stretch period, const Buckets& buckets) {
    const Calendar& calendar = buckets.calendar();
    const auto moved = [&](int day) { return year_before(calendar, buckets.period(), day); };
    const auto eve_of_year = [&] {
      return calendar.first_day_of(calendar.place_of(Period::year, buckets.start().date)) - 1;
    };
    switch (figure) {
      case year_to_date:
        return {eve_of_year(), period.last};
      case prior_year:
        return {moved(period.eve), moved(period.last)};
      case prior_year_to_date:
        return {moved(eve_of_year()), moved(period.last)};
      case trailing_year:
        return {moved(period.last), period.last};
      default:
        return period;
    }
  }

  Balances balances_;
  int closed_on_ = reckon::last_day;
  Stretch known_{};  // No comparison with last year may reach outside it.
};

}  // namespace reckon::functions

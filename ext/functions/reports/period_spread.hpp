// period_spread: an amount over the periods of a span, in portions that add up to it.
#pragma once

#include <algorithm>

#include "date/calendar_shift.hpp"
#include "date/span_weights.hpp"
#include "decimal/share.hpp"
#include "functions/money/real_result.hpp"
#include "functions/reports/skipped_row.hpp"
#include "functions/reports/spread_parameters.hpp"
#include "functions/reports/table.hpp"

namespace reckon::functions {

class PeriodSpread {
 public:
  static constexpr TableShape shape{
      .schema =
          R"sql(CREATE TABLE x(start TEXT, stop TEXT, label TEXT, portion REAL, remaining REAL,
          "(amount)" BLOB HIDDEN, "(first)" BLOB HIDDEN, "(last)" BLOB HIDDEN,
          "(period)" BLOB HIDDEN, "(basis)" BLOB HIDDEN, "(cal)" BLOB HIDDEN, "(scale)" BLOB HIDDEN,
          "(key)" HIDDEN, PRIMARY KEY(start, "(key)")) WITHOUT ROWID)sql",
      .columns = 5,
      .usage = "(amount, first, last, period [, basis [, cal [, scale]]])",
      .arities = arities_of({4, 5, 6, 7})};

  Result<Buckets> open(const Scan& scan) {
    const Result<Period> period = scan.read<Period>(3);
    // After a LEFT JOIN that found nothing, the period is as empty as the amount.
    if (!period && !(is_empty(scan.arguments[0]) && is_empty(scan.arguments[3]))) {
      return period.error();
    }
    RECKON_TRY(basis, scan.read_if_given<Basis>(4));
    RECKON_TRY(cal, scan.read_if_given<StatedCalendar>(5));
    RECKON_TRY(scale, scan.read_if_given<Scale>(6));
    RECKON_TRY(amount, scan.read_if_given<Money>(0));
    if (!amount) {
      RECKON_CHECK(check_skipped_row(scan.arguments[1]).about(1));
      return Buckets();
    }
    RECKON_CHECK(keep(amount->number, scale.value_or(Scale{})));
    const StatedCalendar stated = cal.value_or(StatedCalendar{});
    RECKON_TRY(span, span_of(scan, *period, stated));
    const int first = day_number(span.first);
    const int stop = day_number(span.last) + 1;
    weights_ = basis == Basis::by_months ? SpanWeights::by_months(first, stop, stated.calendar)
                                         : SpanWeights::by_days(first, stop);
    return Buckets::of_periods({span.first}, {span.last}, *period, calendar_for(*period, stated));
  }

  [[nodiscard]] Answer column(int index, const Buckets& buckets) const {
    if (index < first_own_column) {
      return bucket_column(index, buckets);
    }
    const SmallDecimal whole{weights_.whole()};
    const SmallDecimal earned =
        buckets.stop() ? SmallDecimal{weights_.before(buckets.stop()->date)} : whole;
    const bool is_portion = index == portion;
    DecimalBuffer buffer;
    const Number share = share_between(
        amount_, is_portion ? SmallDecimal{weights_.before(buckets.start().date)} : earned,
        is_portion ? earned : whole, whole, scale_, buffer);
    return Answer::of(faithful_real(share, "give a smaller scale, or use typed_share"));
  }

 private:
  enum Column : int { portion = first_own_column, remaining };

  struct Span {
    Date first;
    Date last;
  };

  Status keep(const Number& amount, Scale scale) {
    constexpr int most_by_default = 8;
    scale_ = scale.digits.value_or(2);
    while (!needs_no_rounding(amount, scale_)) {
      if (scale.digits || scale_ == most_by_default) {
        return invalid(
            "has more than {} fraction digits, so its portions cannot add up to it: pass "
            "money_round(x, {}), or give a larger scale",
            scale_, scale.digits.value_or(2));
      }
      ++scale_;
    }
    amount_ = amount.large() != nullptr ? Number(*amount.large(), large_amount_) : amount;
    return success;
  }

  static Result<Span> span_of(const Scan& scan, Period period, const StatedCalendar& stated) {
    RECKON_TRY(first, scan.read_if_given<DateOrLabel>(1));
    RECKON_TRY(end, scan.read_if_given<LastDayOrTerm>(2));
    if (!first || !end) {
      return no_answer(
          "it has no {} day, so its amount would vanish: give one, as with "
          "coalesce(to_date(x), date('now'))",
          first ? "last" : "first");
    }
    RECKON_CHECK(check_has_calendar(*first, stated, "sixth").about(1));
    RECKON_CHECK(check_has_calendar(end->day, stated, "sixth").about(2));
    RECKON_TRY(from, moment_of(*first, period, stated).about(1));
    RECKON_TRY(to, end->term ? last_day_after(from.date, *end->term)
                             : last_day_of(end->day, period, stated).about(2));
    if (to < from.date) {
      return no_answer(
          "its last day is before its first, so its amount would vanish: correct the row, or give "
          "an end such as max(to_date(first), to_date(last))");
    }
    return Span{from.date, to};
  }

  // Months are civil ones, so that a calendar never changes a contract's length.
  static Result<Date> last_day_after(Date first, Step term) {
    const std::int64_t stop = term.months != 0
                                  ? day_after({}, Period::month, first, term.months)
                                  : day_number(first) + term.length.seconds / seconds_per_day;
    return checked_date_of_day(stop - 1);
  }

  Number amount_;
  int scale_ = 0;
  SpanWeights weights_;
  DecimalBuffer large_amount_;
};

}  // namespace reckon::functions

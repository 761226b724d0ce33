#include "date/span_weights.hpp"

#include "date/calendar_shift.hpp"

namespace reckon {
namespace {

// Every length of a month divides this: 28 to 31 days, and 4 to 6 weeks.
constexpr std::int64_t unit = std::int64_t{4} * 3 * 5 * 7 * 29 * 31;

int days_in(const Calendar& calendar, Place month) {
  return calendar.first_day_of(calendar.next(month)) - calendar.first_day_of(month);
}

}  // namespace

SpanWeights SpanWeights::by_days(int first, int stop) {
  SpanWeights weights;
  weights.first_ = first;
  weights.stop_ = stop;
  weights.whole_ = stop - first;
  return weights;
}

SpanWeights SpanWeights::by_months(int first, int stop, const Calendar& calendar) {
  const Date first_date = date_of_day(first);
  const Date stop_date = date_of_day(stop);
  const Place from = calendar.place_of(Period::month, first_date);
  const Place to = calendar.place_of(Period::month, stop_date);
  const int count = calendar.periods_between(from, to);
  const int days_in_first = calendar.first_day_of(calendar.next(from)) - first;
  Months months{calendar, from, days_in_first, count, unit, unit, unit};
  if (day_after(calendar, Period::month, first_date, count) == stop) {
    months.month *= days_in_first + stop - calendar.first_day_of(to);
  } else {
    months.day_of_first /= days_in(calendar, from);
    months.day_of_last /= days_in(calendar, to);
  }
  SpanWeights weights = by_days(first, stop);
  weights.months_ = months;
  weights.whole_ = weights.by_months_before(stop_date, stop);
  return weights;
}

std::int64_t SpanWeights::by_months_before(Date date, int day) const {
  const Months& months = *months_;
  const Calendar& calendar = months.calendar;
  const Place place = calendar.place_of(Period::month, date);
  const int count = calendar.periods_between(months.first, place);
  if (count == 0) {
    return (day - first_) * months.day_of_first;
  }
  const std::int64_t earlier =
      months.days_in_first * months.day_of_first + (count - 1) * months.month;
  const int days = day - calendar.first_day_of(place);
  if (days == 0) {
    return earlier;
  }
  return earlier + days * (count == months.to_last ? months.day_of_last
                                                   : months.month / days_in(calendar, place));
}

}  // namespace reckon

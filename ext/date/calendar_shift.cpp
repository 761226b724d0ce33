#include "date/calendar_shift.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace reckon {
namespace {

// What a shift counts in, and how many of those make one period.
struct Stride {
  Period period;
  int count;
};

constexpr Stride stride_of(Period period) {
  return period == Period::year ? Stride{Period::quarter, 4} : Stride{period, 1};
}

Place place_after(const Calendar& calendar, Place place, int count) {
  const int in_year = calendar.count_in_year(place.period);
  const int years = floor_div(place.index + count, in_year);
  return {place.period, place.start_year + years, place.index + count - years * in_year};
}

// As many days into the target as the date is into its own period, or the target's last day.
int day_after_weeks(const Calendar& calendar, Period period, Date date, int count) {
  const WeekYear year = calendar.week_year_of(date);
  const int day = day_number(date);
  const int index = calendar.index_in(year, period, day);
  const Place target = place_after(calendar, {period, year.start_year, index}, count);
  const WeekYear other = calendar.week_year(target.start_year);
  const int days_in = day - calendar.first_day_in(year, period, index);
  return std::min(calendar.first_day_in(other, period, target.index) + days_in,
                  calendar.first_day_in(other, period, target.index + 1) - 1);
}

// The clamped shift, moved to the nearer end of the target if it would fall outside. That happens
// only where periods start on a day that some months lack.
int day_after_months(const Calendar& calendar, Period period, Date date, int count) {
  const Place target = place_after(calendar, calendar.place_of(period, date), count);
  const int day =
      day_number(date_in_month(month_number(date) + count * row_of(period).months, date.day));
  return calendar.start_day <= 28 ? day
                                  : std::clamp(day, calendar.first_day_of(target),
                                               calendar.first_day_of(calendar.next(target)) - 1);
}

}  // namespace

int day_after(const Calendar& calendar, Period period, Date date, int count) {
  const Stride stride = stride_of(period);
  return calendar.is_week_based()
             ? day_after_weeks(calendar, stride.period, date, count * stride.count)
             : day_after_months(calendar, stride.period, date, count * stride.count);
}

Result<DateTime> shift_in(const Calendar& calendar, Period period, const DateTime& value,
                          std::int64_t count, Direction direction) {
  // Any longer shift leaves the range too, and this one overflows nothing.
  const std::int64_t most = std::int64_t{10'002} * calendar.count_in_year(period);
  const auto periods = static_cast<int>(std::clamp(count, -most, most));
  RECKON_TRY(date, checked_date_of_day(
                       day_after(calendar, period, value.date, periods * sign_of(direction))));
  return DateTime{date, value.time, value.scale, value.form};
}

std::int64_t periods_to_add(const Calendar& calendar, Period period, const DateTime& a,
                            const DateTime& b) {
  const bool forward = std::tie(a.date, a.time) >= std::tie(b.date, b.time);
  const DateTime& earlier = forward ? b : a;
  const DateTime& later = forward ? a : b;
  const Stride stride = stride_of(period);
  const auto count = static_cast<int>(
      boundaries_crossed(calendar, stride.period, later.date, earlier.date) / stride.count);
  const bool passes = std::pair(day_after(calendar, period, earlier.date, count), earlier.time) >
                      std::pair(day_number(later.date), later.time);
  return std::int64_t{count - static_cast<int>(passes)} * (forward ? 1 : -1);
}

std::int64_t boundaries_crossed(const Calendar& calendar, Period period, Date a, Date b) {
  const Place to = calendar.place_of(period, a);
  const Place from = calendar.place_of(period, b);
  if (period != Period::week) {
    return calendar.periods_between(from, to);
  }
  // Every month-based year has 52 whole weeks and a short one.
  return calendar.is_week_based() ? (calendar.first_day_of(to) - calendar.first_day_of(from)) / 7
                                  : (to.start_year - from.start_year) * 53 + to.index - from.index;
}

int year_before(const Calendar& calendar, Period period, int day) {
  if (period == Period::week && calendar.is_week_based()) {
    return day - 7 * weeks_in_common_year;
  }
  const Date date = date_of_day(day);
  Place next_month = calendar.next(calendar.place_of(Period::month, date));
  if (calendar.first_day_of(next_month) == day + 1) {
    --next_month.start_year;
    return calendar.first_day_of(next_month) - 1;
  }
  return day_after(calendar, Period::month, date, -calendar.count_in_year(Period::month));
}

}  // namespace reckon

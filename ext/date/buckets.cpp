#include "date/buckets.hpp"

namespace reckon {

Result<Buckets> Buckets::of_quarters(const DateTime& first, const DateTime& last,
                                     const Calendar& calendar) {
  Buckets buckets;
  buckets.calendar_ = calendar;
  buckets.quarter_ = calendar.quarter_of(first.date);
  buckets.last_ = since_1970(last);
  if (since_1970(first) <= buckets.last_) {
    RECKON_TRY(start, buckets.start_of(buckets.quarter_));
    buckets.enter(start);
  }
  return buckets;
}

Result<Buckets> Buckets::of_grid(const DateTime& first, const DateTime& last, Grid grid) {
  // Bounds are compared with stored text, and the shortest spelling of an instant sorts before
  // all its others. So they are dates where they can be, and take no scale from `first`.
  if (grid.origin.time == Time{}) {
    grid.origin.form = Form::date;
  }
  Buckets buckets;
  buckets.grid_ = grid;
  buckets.last_ = since_1970(last);
  if (since_1970(first) <= buckets.last_) {
    RECKON_TRY(start, grid.find(Boundary::floor, {first.date, first.time, 0, Form::declared_date}));
    buckets.enter(start);
  }
  return buckets;
}

void Buckets::advance() {
  if (!stop_ || since_1970(*stop_) > last_) {
    at_end_ = true;
    return;
  }
  quarter_ = grid_ ? quarter_ : quarter_.next();
  enter(*stop_);
}

void Buckets::enter(const DateTime& start) {
  start_ = start;
  at_end_ = false;
  const Result<DateTime> stop =
      grid_ ? grid_->find(Boundary::next, start_) : start_of(quarter_.next());
  stop_ = stop ? std::optional{*stop} : std::nullopt;
}

Result<DateTime> Buckets::start_of(Quarter quarter) const {
  RECKON_TRY(date, checked_date_of_day(calendar_.first_day_of(quarter)));
  return DateTime{date};
}

}  // namespace reckon

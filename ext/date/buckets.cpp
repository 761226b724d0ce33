#include "date/buckets.hpp"

#include "date/write.hpp"

namespace reckon {
namespace {

// The least number from `low` to below `high` for which the test holds, or `high`.
template <class Test>
std::int64_t bisect(std::int64_t low, std::int64_t high, Test holds) {
  while (low < high) {
    const std::int64_t middle = low + (high - low) / 2;
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

}  // namespace

Result<Buckets> Buckets::of_periods(const DateTime& first, const DateTime& last, Period period,
                                    const Calendar& calendar) {
  Buckets buckets;
  buckets.calendar_ = calendar;
  buckets.place_.period = period;
  return buckets.opened(first, last);
}

Result<Buckets> Buckets::of_grid(const DateTime& first, const DateTime& last, Grid grid) {
  // Bounds are compared with stored text, and the shortest spelling of an instant sorts before
  // all its others. So they are dates where they can be, and take no scale from `first`.
  if (grid.origin.time == Time{}) {
    grid.origin.form = Form::date;
  }
  Buckets buckets;
  buckets.grid_ = grid;
  return buckets.opened(first, last);
}

void Buckets::drop_before(std::string_view text) {
  if (at_end_) {
    return;
  }
  const Duration wanted = first_instant_past(text, true);
  at_end_ = wanted > last_ || !enter_bucket_of(*datetime_at(wanted, 0));
  if (!at_end_ && since_1970(start_) < wanted) {
    advance();
  }
}

void Buckets::drop_after(std::string_view text) {
  if (!at_end_) {
    last_ = std::min(last_, first_instant_past(text, false) - Duration{0, 1});
    at_end_ = since_1970(start_) > last_;
  }
}

void Buckets::drop_stopping_before(std::string_view text) {
  if (!at_end_) {
    const Duration eve = std::min(last_, first_instant_past(text, true) - Duration{0, 1});
    at_end_ = eve > since_1970(start_) && !enter_bucket_of(*datetime_at(eve, 0));
  }
}

void Buckets::advance() {
  if (!stop_ || since_1970(*stop_) > last_) {
    at_end_ = true;
    return;
  }
  place_ = grid_ ? place_ : calendar_.next(place_);
  enter(*stop_);
}

Result<Buckets> Buckets::opened(const DateTime& first, const DateTime& last) {
  last_ = since_1970(last);
  if (since_1970(first) <= last_) {
    RECKON_CHECK(enter_bucket_of(first));
  }
  return *this;
}

Status Buckets::enter_bucket_of(const DateTime& value) {
  if (grid_) {
    RECKON_TRY(start,
               grid_->find(Boundary::floor, {value.date, value.time, 0, Form::declared_date}));
    enter(start);
  } else {
    place_ = calendar_.place_of(place_.period, value.date);
    RECKON_TRY(start, calendar_.start_of(place_));
    enter({start});
  }
  return success;
}

void Buckets::enter(const DateTime& start) {
  start_ = start;
  at_end_ = false;
  if (grid_) {
    const Result<DateTime> stop = grid_->find(Boundary::next, start_);
    stop_ = stop ? std::optional{*stop} : std::nullopt;
  } else {
    const Result<Date> stop = calendar_.start_of(calendar_.next(place_));
    stop_ = stop ? std::optional{DateTime{*stop}} : std::nullopt;
  }
}

// From the present start on, the first instant that sorts after the text when it is printed like a
// start. Printed instants sort in their own order, so the text need not be read.
Duration Buckets::first_instant_past(std::string_view text, bool or_at) const {
  const auto is_past = [&](Duration instant) {
    PrintBuffer buffer;
    const int order =
        printed(buffer, *datetime_at(instant, start_.scale, start_.form)).compare(text);
    return order > 0 || (or_at && order == 0);
  };
  const Duration from = since_1970(start_);
  if (is_past(from)) {
    return from;
  }
  const std::int64_t tick = start_.is_date() ? seconds_per_day : 1;
  const std::int64_t second = tick * bisect(from.seconds / tick, floor_div(last_.seconds, tick) + 1,
                                            [&](std::int64_t count) {
                                              return is_past({count * tick, nanos_per_second - 1});
                                            });
  if (start_.scale == 0 || second > last_.seconds) {
    return {second};
  }
  return Duration::of(second, bisect(0, nanos_per_second, [&](std::int64_t nanos) {
                        return is_past(Duration::of(second, nanos));
                      }));
}

}  // namespace reckon

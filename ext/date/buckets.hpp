// Walks the buckets that touch a span of time, in order and in constant memory.
//
//   The quarters of 2023-09-30 to 2023-10-01 start on 2023-07-01 and 2023-10-01
#pragma once

#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/calendar.hpp"
#include "date/civil.hpp"
#include "date/grid.hpp"

namespace reckon {

class Buckets {
 public:
  // No buckets at all.
  Buckets() = default;

  // Both fail only if the first bucket starts before the range does.
  static Result<Buckets> of_periods(const DateTime& first, const DateTime& last, Period period,
                                    const Calendar& calendar);
  static Result<Buckets> of_grid(const DateTime& first, const DateTime& last, Grid grid);

  // Each leaves out, without walking them, the buckets whose printed start sorts on that side of
  // the text. The text may be anything.
  void drop_before(std::string_view text);
  void drop_after(std::string_view text);
  // The same by the stop, except that the last bucket always stays.
  void drop_stopping_before(std::string_view text);

  [[nodiscard]] bool at_end() const { return at_end_; }
  [[nodiscard]] const DateTime& start() const { return start_; }
  // Exclusive. There is none past the end of the range.
  [[nodiscard]] const std::optional<DateTime>& stop() const { return stop_; }

  // These are for periods only. The days are day numbers, inside the range.
  [[nodiscard]] int first_day() const { return day_number(start_.date); }
  [[nodiscard]] int last_day() const {
    return stop_ ? day_number(stop_->date) - 1 : reckon::last_day;
  }
  [[nodiscard]] Period period() const { return place_.period; }
  [[nodiscard]] const Calendar& calendar() const { return calendar_; }
  [[nodiscard]] Label label() const { return calendar_.label_of(place_); }

  void advance();

 private:
  Result<Buckets> opened(const DateTime& first, const DateTime& last);
  Status enter_bucket_of(const DateTime& value);
  void enter(const DateTime& start);
  [[nodiscard]] Duration first_instant_past(std::string_view text, bool or_at) const;

  std::optional<Grid> grid_;  // Without one, the buckets are the calendar's periods.
  Calendar calendar_;
  Place place_;
  Duration last_;
  DateTime start_;
  std::optional<DateTime> stop_;
  bool at_end_ = true;
};

}  // namespace reckon

// Walks the buckets that touch a span of time, in order and in constant memory.
//
//   The quarters of 2023-09-30 to 2023-10-01 start on 2023-07-01 and 2023-10-01
#pragma once

#include <optional>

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
  static Result<Buckets> of_quarters(const DateTime& first, const DateTime& last,
                                     const Calendar& calendar);
  static Result<Buckets> of_grid(const DateTime& first, const DateTime& last, Grid grid);

  [[nodiscard]] bool at_end() const { return at_end_; }
  [[nodiscard]] const DateTime& start() const { return start_; }
  // Exclusive. There is none past the end of the range.
  [[nodiscard]] const std::optional<DateTime>& stop() const { return stop_; }
  // For quarters only.
  [[nodiscard]] QuarterLabel label() const { return calendar_.label_of(quarter_); }

  void advance();

 private:
  void enter(const DateTime& start);
  [[nodiscard]] Result<DateTime> start_of(Quarter quarter) const;

  std::optional<Grid> grid_;  // Without one, the buckets are the calendar's quarters.
  Calendar calendar_;
  Quarter quarter_;
  Duration last_;
  DateTime start_;
  std::optional<DateTime> stop_;
  bool at_end_ = true;
};

}  // namespace reckon

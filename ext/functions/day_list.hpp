// The days that a totals table was given, in order, so that any period's are found by a search.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/heap.hpp"
#include "date/buckets.hpp"
#include "functions/day.hpp"

namespace reckon {

class DayList {
 public:
  // It does nothing if it has been read already, so a caller with another text clears it first.
  Status read(std::string_view json, const Heap& heap);
  void clear(const Heap& heap);

  [[nodiscard]] std::span<const Day> days() const { return {days_, size_}; }

  // Of the days in the present bucket.
  [[nodiscard]] Result<std::int64_t> count_in(const Buckets& buckets) const;
  [[nodiscard]] Result<double> total_in(const Buckets& buckets) const;

 private:
  Status read_days(std::string_view json, const Heap& heap);
  [[nodiscard]] std::span<const Day> days_in(const Buckets& buckets) const;

  Day* days_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace reckon

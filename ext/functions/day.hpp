// The rows of one day, as daily_totals gathers them and a totals table reads them back.
#pragma once

#include <cstdint>
#include <span>

#include "base/heap.hpp"
#include "decimal/total.hpp"

namespace reckon {

// Zeroed memory is a day with no rows.
struct Day {
  int number;
  std::int64_t count;
  Total total;
};

// The days are one block of the heap.
inline void release_days(std::span<Day> days, const Heap& heap) {
  for (const Day& day : days) {
    day.total.release(heap);
  }
  heap.release(days.data());
}

}  // namespace reckon

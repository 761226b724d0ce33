// The state of daily_totals: a count and an exact total for each day, in a hash table that grows
// with the distinct days. It is empty when its memory is zeroed. read/days.hpp has its result's
// form.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "functions/day.hpp"
#include "functions/definition.hpp"
#include "functions/mark_count.hpp"
#include "functions/money_values.hpp"

namespace reckon::functions {

class DailyTotals {
 public:
  Status add(int weight, const Heap& heap, const Input& x, const Input& amount) {
    const Result<Amount> money = as_money(amount);
    if (!money) [[unlikely]] {
      return money.fault() == Fault::missing ? skip(x) : money.error().about(1);
    }
    const Result<DateTime> moment = as_datetime(x);
    if (!moment) [[unlikely]] {
      return moment.fault() == Fault::missing ? no_date() : moment.error();
    }
    if (4 * size_ >= 3 * capacity_) [[unlikely]] {
      RECKON_CHECK(grow(heap));
    }
    const int number = day_number(moment->date);
    Day& day = slot_of(number);
    size_ += static_cast<std::uint32_t>(day.count == 0);
    day.number = number;
    day.count += weight;
    marks_.add(money->spelling, weight);
    return day.total.add(money->number, weight, heap);
  }

  // It sorts the table, so no row may be added afterwards.
  Result<HeapText> take_result(const Heap& heap);

  void release(const Heap& heap) const { release_days(slots(), heap); }

 private:
  // Where the day is, or would be. Multiplying by 2^32 over the golden ratio spreads any run of
  // days evenly, and the top bits then pick the slot.
  [[nodiscard]] Day& slot_of(int number) const {
    const std::uint32_t hash = static_cast<std::uint32_t>(number) * 2'654'435'769U;
    auto slot = static_cast<std::size_t>(std::uint64_t{hash} * capacity_ >> 32);
    while (slots_[slot].count != 0 && slots_[slot].number != number) {
      slot = (slot + 1) & (capacity_ - 1);
    }
    return slots_[slot];
  }

  [[nodiscard]] std::span<Day> slots() const { return {slots_, capacity_}; }

  static Status skip(const Input& x);
  static Error no_date();
  Status grow(const Heap& heap);

  Day* slots_;
  std::uint32_t capacity_;  // a power of two
  std::uint32_t size_;
  MarkCount marks_;
};

}  // namespace reckon::functions

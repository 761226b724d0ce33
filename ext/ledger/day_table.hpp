// A count and an exact total for each day. Neighbouring days share a page, and a hash table finds
// the pages. So 45 years take 300 KB and stay in the processor's cache, in whatever order the rows
// come, and a stray year costs one page. It is empty when its memory is zeroed.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "base/heap.hpp"
#include "date/civil.hpp"
#include "decimal/total.hpp"

namespace reckon {

struct DayTotal {
  Date date;
  std::int64_t count = 0;
  Number total;
};

class DayTable {
 public:
  // Counts so many entries on that day, and adds or subtracts their total, by the sign.
  Status add(Date date, std::int64_t count, const Number& total, int sign, const Heap& heap) {
    const std::uint32_t place = place_of(date);
    Page* page = page_of(place / page_days, heap);
    if (page == nullptr) [[unlikely]] {
      return no_memory();
    }
    Day& day = page->days[place % page_days];
    day.count += count;
    if (day.count >= power_of_ten(int64_digits)) [[unlikely]] {
      return invalid("takes a day's count past 18 digits, which could not be read back");
    }
    if (total.scale() > scale_) [[unlikely]] {
      scale_ = total.scale();
    }
    if (const SmallDecimal* small = total.small(); small != nullptr && small->scale <= usual_scale)
        [[likely]] {
      const auto scaled =
          checked_mul(small->coefficient, sign * power_of_ten(usual_scale - small->scale));
      if (const auto sum = scaled ? checked_add(day.total, *scaled) : std::nullopt) [[likely]] {
        day.total = *sum;
        return success;
      }
    }
    return add_unusual(*page, place % page_days, total, sign, heap);
  }

  // No day may be added afterwards.
  void sort();

  // Once it is sorted, calls `visit` with each day in order, at the largest scale that was added.
  template <class Visit>
  Status for_each(Visit visit) const {
    DecimalBuffer buffer;
    for (const Slot& slot : std::span(slots_, size_)) {
      const Page& page = pages_[slot.index];
      for (std::uint32_t i = 0; i < page_days; ++i) {
        if (page.days[i].count != 0) {
          RECKON_CHECK(visit(DayTotal{date_at(slot.page * page_days + i), page.days[i].count,
                                      total_of(page, i, buffer)}));
        }
      }
    }
    return success;
  }

  [[nodiscard]] int scale() const { return scale_; }

  void release(const Heap& heap) const;

 private:
  static constexpr std::uint32_t page_days = 16;
  static constexpr int usual_scale = 4;

  struct Day {
    std::int64_t count;
    std::int64_t total;  // of the amounts that fit it, at the usual scale
  };

  struct Page {
    std::array<Day, page_days> days;
    Total* unusual;  // for each day, the total of its other amounts, once there is one
  };

  struct Slot {
    std::uint32_t page;  // 0 if the slot is free, as no month is numbered 0
    std::uint32_t index;
  };

  // Places are in the order of their dates, and quicker to find than day numbers.
  static constexpr std::uint32_t place_of(Date date) {
    return static_cast<std::uint32_t>((date.year * 16 + date.month) * 32 + date.day);
  }

  static constexpr Date date_at(std::uint32_t place) {
    return {static_cast<int>(place / 512), static_cast<int>(place / 32 % 16),
            static_cast<int>(place % 32)};
  }

  // Where the page is listed, or would be. Multiplying by 2^32 over the golden ratio spreads any
  // run of pages evenly, and the top bits then pick the slot.
  [[nodiscard]] Slot& slot_of(std::uint32_t page) const {
    const std::uint32_t slots = 2 * capacity_;
    const std::uint32_t hash = page * 2'654'435'769U;
    auto slot = static_cast<std::size_t>(std::uint64_t{hash} * slots >> 32);
    while (slots_[slot].page != page && slots_[slot].page != 0) {
      slot = (slot + 1) & (slots - 1);
    }
    return slots_[slot];
  }

  // Null if there is no memory.
  Page* page_of(std::uint32_t page, const Heap& heap) {
    if (capacity_ != 0) [[likely]] {
      if (const Slot& slot = slot_of(page); slot.page != 0) [[likely]] {
        return &pages_[slot.index];
      }
    }
    return new_page(page, heap);
  }

  Page* new_page(std::uint32_t page, const Heap& heap);
  bool grow(const Heap& heap);
  static Status add_unusual(Page& page, std::uint32_t day, const Number& amount, int sign,
                            const Heap& heap);
  [[nodiscard]] Number total_of(const Page& page, std::uint32_t day, DecimalBuffer& buffer) const;

  Page* pages_;
  Slot* slots_;             // twice the capacity
  std::uint32_t capacity_;  // a power of two
  std::uint32_t size_;
  int scale_;
};

}  // namespace reckon

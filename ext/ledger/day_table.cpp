#include "ledger/day_table.hpp"

#include <memory>
#include <new>
#include <utility>

namespace reckon {

void DayTable::sort() {
  const std::span<Slot> slots(slots_, std::size_t{2} * capacity_);
  const auto used =
      std::partition(slots.begin(), slots.end(), [](Slot slot) { return slot.page != 0; });
  std::ranges::sort(slots.begin(), used, {}, &Slot::page);
}

void DayTable::release(const Heap& heap) const {
  for (const Page& page : std::span(pages_, size_)) {
    if (page.unusual != nullptr) {
      std::for_each_n(page.unusual, page_days,
                      [&heap](const Total& total) { total.release(heap); });
      heap.release(page.unusual);
    }
  }
  heap.release(pages_);
  heap.release(slots_);
}

DayTable::Page* DayTable::new_page(std::uint32_t page, const Heap& heap) {
  if (size_ == capacity_ && !grow(heap)) {
    return nullptr;
  }
  slot_of(page) = {page, size_};
  return new (pages_ + size_++) Page{};
}

bool DayTable::grow(const Heap& heap) {
  const std::uint32_t capacity = std::max<std::uint32_t>(2 * capacity_, 8);
  auto* pages = heap.allocate_array<Page>(capacity);
  auto* slots = heap.allocate_array<Slot>(std::size_t{2} * capacity);
  const bool is_allocated = pages != nullptr && slots != nullptr;
  if (is_allocated) {
    std::uninitialized_copy_n(pages_, size_, pages);
    std::uninitialized_value_construct_n(slots, 2 * capacity);
    std::swap(pages, pages_);
    std::swap(slots, slots_);
    for (const Slot& slot : std::span(slots, std::size_t{2} * std::exchange(capacity_, capacity))) {
      if (slot.page != 0) {
        slot_of(slot.page) = slot;
      }
    }
  }
  heap.release(pages);
  heap.release(slots);
  return is_allocated;
}

Status DayTable::add_unusual(Page& page, std::uint32_t day, const Number& amount, int sign,
                             const Heap& heap) {
  if (page.unusual == nullptr) {
    page.unusual = heap.allocate_array<Total>(page_days);
    if (page.unusual == nullptr) {
      return no_memory();
    }
    std::uninitialized_value_construct_n(page.unusual, page_days);
  }
  return page.unusual[day].add(amount, sign, heap);
}

Number DayTable::total_of(const Page& page, std::uint32_t day, DecimalBuffer& buffer) const {
  // No usual amount had more digits than are kept here.
  const int scale = std::min(scale_, usual_scale);
  Number total = SmallDecimal{page.days[day].total / power_of_ten(usual_scale - scale), scale};
  if (page.unusual != nullptr) {
    total = reckon::add(total, page.unusual[day].value(buffer), 1, buffer);
  }
  return total.scale() == scale_ ? total : at_scale(total, scale_, buffer);
}

}  // namespace reckon

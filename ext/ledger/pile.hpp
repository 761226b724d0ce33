// Dated items that an aggregate gathers, and sorts once at its end. They lie in blocks that never
// move, so it needs little more room than they do. It is empty when its memory is zeroed.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <new>
#include <utility>

#include "base/list.hpp"

namespace reckon {

// An item starts with its day, so that one sort serves every kind.
struct Dated {
  int day;  // as a day number
};

template <class Item>
class Pile {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }

  // A zeroed item, or null if there is no memory.
  Item* add(const Heap& heap) {
    if (size_ % block_items == 0) [[unlikely]] {
      auto* block = heap.allocate_array<Block>(1);
      if (block == nullptr) {
        return nullptr;
      }
      block->earlier = latest_;
      latest_ = block;
    }
    return new (&latest_->items[size_++ % block_items]) Item{};
  }

  // The list is empty until now.
  Status list_by_day(List<const Dated*>& list) const {
    RECKON_CHECK(list.resize(size_));
    for_each([&list](const Item& item, std::size_t index) { list[index] = &item; });
    // Most files are in order already, one way or the other.
    if (!std::ranges::is_sorted(list, {}, &Dated::day)) {
      std::ranges::reverse(list);
    }
    if (!std::ranges::is_sorted(list, {}, &Dated::day)) {
      std::ranges::sort(list, {}, &Dated::day);
    }
    return success;
  }

  void release(const Heap& heap) const {
    for_each([&heap](const Item& item, std::size_t /*index*/) { item.release(heap); });
    for (Block* block = latest_; block != nullptr;) {
      heap.release(std::exchange(block, block->earlier));
    }
  }

 private:
  static constexpr std::size_t block_items = 256;

  struct Block {
    Block* earlier;
    std::array<Item, block_items> items;
  };

  template <class Visit>
  void for_each(Visit visit) const {
    const Block* block = latest_;
    for (std::size_t index = size_; index-- > 0;) {
      visit(block->items[index % block_items], index);
      block = index % block_items == 0 ? block->earlier : block;
    }
  }

  Block* latest_;
  std::size_t size_;
};

}  // namespace reckon

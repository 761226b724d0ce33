// A total that values can also leave. Its scale is the largest among the values that are in it now,
// so it depends neither on their order nor on those that have left.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "decimal/total.hpp"

namespace reckon {

class Accumulator {
 public:
  // A weight of 1 puts the value in, and -1 takes it out again.
  Status add(const Number& value, int weight, const Heap& heap) {
    RECKON_CHECK(count(value.scale(), weight, heap));
    return total_.add(value, weight, heap);
  }

  // Puts in that many values of one scale, which add up to `sum`.
  Status add_many(SmallDecimal sum, std::int64_t values, const Heap& heap) {
    RECKON_CHECK(count(sum.scale, values, heap));
    return total_.add(sum, 1, heap);
  }

  [[nodiscard]] Number total(DecimalBuffer& buffer) const;

  void release(const Heap& heap) const {
    total_.release(heap);
    heap.release(count_by_large_scale_);
  }

 private:
  Status count(int scale, std::int64_t values, const Heap& heap) {
    if (scale > int64_digits) [[unlikely]] {
      return count_large(scale, values, heap);
    }
    count_by_scale_[static_cast<std::size_t>(scale)] += values;
    return success;
  }

  Status count_large(int scale, std::int64_t values, const Heap& heap);

  Total total_{};
  std::array<std::int64_t, int64_digits + 1> count_by_scale_{};
  std::int64_t* count_by_large_scale_ = nullptr;  // up to max_precision, once there is such a value
};

}  // namespace reckon

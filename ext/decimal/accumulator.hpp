// An exact running total that values can also leave. Its scale is the largest among the values
// that are in it now, so it depends neither on their order nor on those that have left.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "base/checked.hpp"
#include "base/result.hpp"
#include "decimal/number.hpp"

namespace reckon {

// The host's heap. `allocate` may give null, and `release` takes it.
struct Heap {
  void* (*allocate)(std::size_t size);
  void (*release)(void* block);
};

class Accumulator {
 public:
  // A weight of 1 puts the value in, and -1 takes it out again. The first value to outgrow 64 bits
  // takes one block.
  Status add(Number value, int weight, const Heap& heap) {
    if (const SmallDecimal* small = value.small()) [[likely]] {
      Partial& partial = by_scale_[static_cast<std::size_t>(small->scale)];
      auto sum = weight > 0 ? checked_add(partial.sum, small->coefficient)
                            : checked_sub(partial.sum, small->coefficient);
      if (sum) [[likely]] {
        partial = {*sum, partial.count + weight};
        scales_used_ |= 1U << small->scale;
        return success;
      }
    }
    return add_large(value, weight, heap);
  }

  // Starts with that many values of one scale, which add up to `sum`.
  void start_with(SmallDecimal sum, std::int64_t count) {
    by_scale_[static_cast<std::size_t>(sum.scale)] = {sum.coefficient, count};
    scales_used_ = 1U << sum.scale;
  }

  [[nodiscard]] Number total(DecimalBuffer& buffer) const;

  void release(const Heap& heap) const { heap.release(large_); }

 private:
  struct Partial {
    std::int64_t sum;
    std::int64_t count;
  };

  struct Large {
    Decimal sum;
    std::array<std::int64_t, max_precision + 1> count_by_scale{};
  };

  Status add_large(Number value, int weight, const Heap& heap);
  [[nodiscard]] std::int64_t count_at(int scale) const;

  Large* large_ = nullptr;
  std::uint32_t scales_used_ = 0;  // a bit for each
  std::array<Partial, int64_digits + 1> by_scale_{};
};

}  // namespace reckon

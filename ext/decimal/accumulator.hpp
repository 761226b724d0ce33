// An exact running total that values can also leave. Its scale is the largest among the values
// that are in it now, so it depends neither on their order nor on those that have left.
#pragma once

#include <array>
#include <cstdint>

#include "base/checked.hpp"
#include "decimal/decimal.hpp"
#include "decimal/small.hpp"

namespace reckon {

class Accumulator {
 public:
  // A weight of 1 puts the value in, and -1 takes it out again.
  void add(SmallDecimal value, int weight) {
    const auto scale = static_cast<std::size_t>(value.scale);
    std::int64_t& partial = partial_by_scale_[scale];
    const auto sum = weight > 0 ? checked_add(partial, value.coefficient)
                                : checked_sub(partial, value.coefficient);
    if (!sum) [[unlikely]] {
      add(Decimal(value), weight);
      return;
    }
    partial = *sum;
    count_by_scale_[scale] += weight;
  }

  void add(const Decimal& value, int weight);

  [[nodiscard]] Decimal total() const;

 private:
  std::array<std::int64_t, int64_digits + 1> partial_by_scale_{};
  Decimal rest_;  // whatever did not fit a partial sum
  std::array<std::int64_t, max_precision + 1> count_by_scale_{};
};

}  // namespace reckon

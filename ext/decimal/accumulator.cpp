#include "decimal/accumulator.hpp"

#include <memory>

namespace reckon {

Status Accumulator::count_large(int scale, std::int64_t values, const Heap& heap) {
  if (count_by_large_scale_ == nullptr) {
    count_by_large_scale_ = heap.allocate_array<std::int64_t>(max_precision + 1);
    if (count_by_large_scale_ == nullptr) {
      return no_memory();
    }
    std::uninitialized_value_construct_n(count_by_large_scale_, max_precision + 1);
  }
  count_by_large_scale_[scale] += values;
  return success;
}

Number Accumulator::total(DecimalBuffer& buffer) const {
  const auto count_at = [this](int scale) {
    return scale > int64_digits ? count_by_large_scale_[scale]
                                : count_by_scale_[static_cast<std::size_t>(scale)];
  };
  const Number total = total_.value(buffer);
  int scale = total.scale();
  while (scale > 0 && count_at(scale) == 0) {
    --scale;
  }
  return at_scale(total, scale, buffer);  // Exact: the values that had more digits took them away.
}

}  // namespace reckon

#include "decimal/accumulator.hpp"

#include <bit>
#include <new>

namespace reckon {

Status Accumulator::add_large(Number value, int weight, const Heap& heap) {
  if (large_ == nullptr) {
    void* block = heap.allocate(sizeof(Large));
    if (block == nullptr) {
      return no_memory();
    }
    large_ = new (block) Large;
  }
  large_->sum = reckon::add(large_->sum, value.decimal(), weight);
  large_->count_by_scale[static_cast<std::size_t>(value.scale())] += weight;
  return success;
}

Number Accumulator::total(DecimalBuffer& buffer) const {
  Number total = large_ != nullptr ? Number(large_->sum, buffer) : Number();
  for (std::uint32_t rest = scales_used_; rest != 0; rest &= rest - 1) {
    const int scale = std::countr_zero(rest);
    const SmallDecimal partial{by_scale_[static_cast<std::size_t>(scale)].sum, scale};
    total = reckon::add(total, partial, 1, buffer);
  }
  int scale = total.scale();
  while (scale > 0 && count_at(scale) == 0) {
    --scale;
  }
  return at_scale(total, scale, buffer);  // Exact: the values that had more digits took them away.
}

std::int64_t Accumulator::count_at(int scale) const {
  const auto index = static_cast<std::size_t>(scale);
  return (index < by_scale_.size() ? by_scale_[index].count : 0) +
         (large_ != nullptr ? large_->count_by_scale[index] : 0);
}

}  // namespace reckon

#include "decimal/accumulator.hpp"

#include <algorithm>

namespace reckon {

void Accumulator::add(const Decimal& value, int weight) {
  rest_ = weight > 0 ? rest_ + value : rest_ - value;
  count_by_scale_[static_cast<std::size_t>(value.scale())] += weight;
}

Decimal Accumulator::total() const {
  Decimal total = rest_;
  for (std::size_t scale = 0; scale < partial_by_scale_.size(); ++scale) {
    if (partial_by_scale_[scale] != 0) {
      total = total + Decimal(SmallDecimal{partial_by_scale_[scale], static_cast<int>(scale)});
    }
  }
  int scale = std::max(rest_.scale(), int64_digits);
  while (scale > 0 && count_by_scale_[static_cast<std::size_t>(scale)] == 0) {
    --scale;
  }
  return total.at_scale(scale);  // Exact: the values that had more digits took them away again.
}

}  // namespace reckon

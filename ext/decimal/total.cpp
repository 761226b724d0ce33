#include "decimal/total.hpp"

namespace reckon {

Status Total::add_large(const Number& value, int sign, const Heap& heap) {
  const Decimal sum = reckon::add(whole(), value.decimal(), sign);
  if (sum.packed_size() > overflow_capacity_) {
    const std::size_t capacity = sum.packed_size() + 2;  // with room for the carries to come
    auto* larger = heap.allocate_array<std::uint32_t>(capacity);
    if (larger == nullptr) {
      return no_memory();
    }
    release(heap);
    overflow_ = larger;
    overflow_capacity_ = static_cast<std::uint32_t>(capacity);
  }
  sum.pack(overflow_);
  coefficient_ = 0;
  scale_ = 0;
  return success;
}

Decimal Total::whole() const {
  const Decimal small(SmallDecimal{coefficient_, scale_});
  return overflow_ == nullptr ? small : reckon::add(Decimal::unpacked(overflow_), small, 1);
}

}  // namespace reckon

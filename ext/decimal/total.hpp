// An exact running total, at the largest scale that has been added to it. It has no constructor,
// because zeroed memory is a total of zero, and a host hands over just that.
#pragma once

#include <cstdint>

#include "base/heap.hpp"
#include "base/result.hpp"
#include "decimal/number.hpp"

namespace reckon {

class Total {
 public:
  // Adds or subtracts, by the sign. Only a total that outgrows 64 bits takes from the heap.
  Status add(const Number& value, int sign, const Heap& heap) {
    if (const SmallDecimal* small = value.small()) [[likely]] {
      if (const auto sum = reckon::add(SmallDecimal{coefficient_, scale_}, *small, sign)) {
        coefficient_ = sum->coefficient;
        scale_ = sum->scale;
        return success;
      }
    }
    return add_large(value, sign, heap);
  }

  [[nodiscard]] Number value(DecimalBuffer& buffer) const {
    return overflow_ == nullptr ? SmallDecimal{coefficient_, scale_} : Number(whole(), buffer);
  }

  void release(const Heap& heap) const {
    if (overflow_ != nullptr) {
      heap.release(overflow_);
    }
  }

 private:
  Status add_large(const Number& value, int sign, const Heap& heap);
  [[nodiscard]] Decimal whole() const;

  std::int64_t coefficient_;
  int scale_;
  std::uint32_t overflow_capacity_;
  std::uint32_t* overflow_;  // the rest of the total, as a packed Decimal
};

}  // namespace reckon

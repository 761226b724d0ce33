// The state of typed_avg. Like its Sum, it is empty when its memory is zeroed.
#pragma once

#include <cstdint>

#include "functions/parameters.hpp"
#include "functions/sum.hpp"

namespace reckon::functions {

class Mean {
 public:
  Status add(int weight, const Heap& heap, const Input& input) {
    RECKON_CHECK(sum_.add(weight, heap, input));
    return sum_.has_intervals() ? no_mean_of_intervals() : Status(success);
  }

  Status add(int weight, const Heap& heap, const Input& input, const Input& scale) {
    if (scale.storage != Storage::integer || scale_ != Stated::given || scale.integer != digits_)
        [[unlikely]] {
      RECKON_CHECK(take_scale(input, scale));
    }
    return scale_ == Stated::null ? Status(success) : add(weight, heap, input);
  }

  // Missing over no values.
  [[nodiscard]] Answer result() const;

  void release(const Heap& heap) const { sum_.release(heap); }

 private:
  enum class Stated : std::uint8_t { not_yet, given, null };

  static Error no_mean_of_intervals();
  Status take_scale(const Input& input, const Input& scale);

  Sum sum_;
  Stated scale_;
  int digits_;
};

}  // namespace reckon::functions

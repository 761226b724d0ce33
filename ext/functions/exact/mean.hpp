// typed_avg, whose state serves money_avg too. Like its sum, it is empty when its memory is zeroed.
#pragma once

#include <cstdint>

#include "base/heap.hpp"
#include "functions/definition.hpp"
#include "functions/exact/division.hpp"
#include "functions/exact/sum.hpp"

namespace reckon::functions {

// One scale must serve all the rows, or the result would depend on their order.
class ScaleOfRows {
 public:
  // Missing for a row that is to be skipped.
  Status take(const Input& x, const Input& scale) {
    const bool is_same =
        stated_ == Stated::given && scale.storage == Storage::integer && scale.integer == digits_;
    return is_same ? Status(success) : take_another(x, scale);
  }

  [[nodiscard]] Scale scale() const { return stated_ == Stated::given ? Scale{digits_} : Scale{}; }

 private:
  enum class Stated : std::uint8_t { not_yet, given, null };

  Status take_another(const Input& x, const Input& scale);

  Stated stated_;
  int digits_;
};

Error no_mean_of_intervals();

// `Divide` is given the total, the count and the scale.
template <class Values, auto Divide>
class Mean {
 public:
  Status add(int weight, const Heap& heap, const Input& x) {
    RECKON_CHECK(sum_.add(weight, heap, x));
    if constexpr (requires { sum_.has_intervals(); }) {
      return sum_.has_intervals() ? no_mean_of_intervals() : Status(success);
    }
    return success;
  }

  Status add(int weight, const Heap& heap, const Input& x, const Input& scale) {
    RECKON_CHECK(scale_.take(x, scale));
    return add(weight, heap, x);
  }

  // Missing over no values.
  [[nodiscard]] auto result() const -> decltype(Divide({}, {}, {})) {
    DecimalBuffer buffer;
    RECKON_TRY(total, sum_.total_of_numbers(buffer));
    return Divide(total, SmallDecimal{sum_.count()}, scale_.scale());
  }

  void release(const Heap& heap) const { sum_.release(heap); }

 private:
  Values sum_;
  ScaleOfRows scale_;
};

inline Answer typed_avg(const Number& total, const Number& count, Scale scale) {
  return typed_div(total, count, scale, {});
}

void list_mean(auto& add) { add(Window<Mean<Sum, typed_avg>, 1, 2>{"typed_avg"}); }

}  // namespace reckon::functions

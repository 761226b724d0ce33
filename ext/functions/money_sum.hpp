// The state of money_sum. Like its Total, it is empty when its memory is zeroed.
#pragma once

#include <cstdint>

#include "decimal/total.hpp"
#include "functions/money_values.hpp"
#include "functions/sum.hpp"

namespace reckon::functions {

// Counts the amounts that say something about their column's decimal mark.
class MarkCount {
 public:
  void add(Spelling spelling, int weight) {
    points_or_groups_ += spelling == Spelling::point_or_group ? weight : 0;
    commas_ += spelling == Spelling::comma_is_mark ? weight : 0;
  }

  [[nodiscard]] Status check() const {
    return points_or_groups_ != 0 && commas_ != 0 ? two_decimal_marks() : Status(success);
  }

 private:
  std::int64_t points_or_groups_;
  std::int64_t commas_;
};

inline constexpr const char* sum_advice = "use typed_sum, which gives exact text";

class MoneySum {
 public:
  Status add(int weight, const Heap& heap, const Input& input) {
    RECKON_TRY(amount, as_money(input));
    count_ += weight;
    marks_.add(amount.spelling, weight);
    return total_.add(amount.number, weight, heap);
  }

  // Missing over no values.
  [[nodiscard]] Result<Number> total_of_numbers(DecimalBuffer& buffer) const {
    RECKON_CHECK(marks_.check());
    return count_ != 0 ? Result<Number>(total_.value(buffer)) : missing();
  }

  [[nodiscard]] Result<double> result() const {
    DecimalBuffer buffer;
    RECKON_TRY(total, total_of_numbers(buffer));
    return real_result(total, sum_advice);
  }

  [[nodiscard]] std::int64_t count() const { return count_; }

  void release(const Heap& heap) const { total_.release(heap); }

 private:
  Total total_;
  std::int64_t count_;
  MarkCount marks_;
};

}  // namespace reckon::functions

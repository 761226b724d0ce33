// The state of money_sum. Like its Total, it is empty when its memory is zeroed.
#pragma once

#include <cstdint>

#include "decimal/total.hpp"
#include "functions/exact/mark_count.hpp"
#include "functions/money/real_result.hpp"
#include "read/amount/common_currency.hpp"

namespace reckon::functions {

class MoneySum {
 public:
  Status add(int weight, const Heap& heap, const Input& input) {
    RECKON_TRY(amount, as_money(input));
    count_ += weight;
    marks_.add(amount.spelling, weight);
    RECKON_CHECK(currencies_.add(amount.currency, weight, heap));
    return total_.add(amount.number, weight, heap);
  }

  // Missing over no values.
  [[nodiscard]] Result<Number> total_of_numbers(DecimalBuffer& buffer) const {
    RECKON_CHECK(marks_.check());
    RECKON_CHECK(currencies_.check());
    return count_ != 0 ? Result<Number>(total_.value(buffer)) : missing();
  }

  [[nodiscard]] Result<double> result() const {
    DecimalBuffer buffer;
    RECKON_TRY(total, total_of_numbers(buffer));
    return real_result(total, sum_advice);
  }

  [[nodiscard]] std::int64_t count() const { return count_; }

  void release(const Heap& heap) const {
    total_.release(heap);
    currencies_.release(heap);
  }

 private:
  Total total_;
  std::int64_t count_;
  MarkCount marks_;
  CurrencyCount currencies_;
};

}  // namespace reckon::functions

// The state of typed_sum. It holds only exact totals and counts, so a value can leave a window as
// exactly as it came in, and no error can depend on the order of the rows.
#pragma once

#include <array>
#include <cstdint>

#include "base/result.hpp"
#include "decimal/accumulator.hpp"
#include "typed/value.hpp"

namespace reckon {

// In each call a weight of 1 puts the value in, and -1 takes it out again.
class Sum {
 public:
  // The value has been through recognise().
  Status add(const Value& value, int weight);

  void add_integer(std::int64_t value, int weight) {
    total_.add(SmallDecimal{value}, weight);
    integers_ += weight;
  }

  // Plain decimal text, which is a STRING if it has no point.
  void add_text(SmallDecimal value, int weight) {
    total_.add(value, weight);
    (value.scale == 0 ? integer_strings_ : decimals_) += weight;
  }

  void add_real(SmallDecimal value, int weight) {
    total_.add(value, weight);
    decimals_ += weight;
  }

  // Missing over no values.
  [[nodiscard]] Result<Value> total() const;

 private:
  void add_interval(const Interval& interval, int weight);
  [[nodiscard]] Result<Value> total_of_intervals(Qualifier qualifier) const;

  std::int64_t integers_ = 0;
  std::int64_t integer_strings_ = 0;
  std::int64_t decimals_ = 0;
  std::array<std::int64_t, field_rows.size()> field_uses_{};  // as either end of a qualifier
  Accumulator total_;  // of the numbers, or of the intervals' months or seconds
};

}  // namespace reckon

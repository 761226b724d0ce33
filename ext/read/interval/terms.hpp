// The terms of an interval, each a number of some unit, and their sum. Only day-time units take a
// fraction. Months and days do not mix, unless all the terms of one family are zero.
#pragma once

#include <optional>

#include "base/result.hpp"
#include "date/interval.hpp"
#include "read/scanner.hpp"
#include "read/time/clock.hpp"

namespace reckon {

Error not_an_interval();

struct Quantity {
  int sign = 1;
  Digits whole;
  bool has_comma = false;
  Fraction fraction;

  [[nodiscard]] bool is_written() const { return whole || (fraction.scale > 0 && !has_comma); }
};

Quantity take_quantity(Scanner& in);

// Adds up the terms of each family.
class Terms {
 public:
  Status add(const Quantity& quantity, const Unit& unit);
  [[nodiscard]] Result<Interval> sum() const;

 private:
  struct Family {
    std::optional<Interval> sum;
    bool counts = false;  // whether any term is not zero
  };

  Family year_month_;
  Family day_time_;
};

}  // namespace reckon

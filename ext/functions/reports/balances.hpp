// The exact balance at the end of each day that has entries. Every figure of a report is the
// difference of two of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "base/heap.hpp"
#include "date/civil.hpp"
#include "decimal/total.hpp"
#include "value/input.hpp"

namespace reckon {

// The days after `eve`, through `last`. They are day numbers, and may lie outside the range.
struct Stretch {
  int eve;
  int last;
};

class Balances {
 public:
  // From the text of daily_totals. It does nothing if it has read one since it was last cleared.
  Status read(const Input& days, const Heap& heap);
  void clear(const Heap& heap);

  [[nodiscard]] bool is_empty() const { return size_ <= 1; }
  [[nodiscard]] bool has_opening() const {
    DecimalBuffer buffer;
    return balances_->total.value(buffer).sign() != 0;
  }

  // These two need an entry.
  [[nodiscard]] Date earliest() const { return date_of_day(balances_[1].day); }
  [[nodiscard]] Date latest() const { return date_of_day(balances_[size_ - 1].day); }

  [[nodiscard]] Result<std::int64_t> count_in(Stretch stretch) const;
  [[nodiscard]] Result<double> total_in(Stretch stretch) const;
  // With the opening balance, if there is one.
  [[nodiscard]] Result<double> balance_on(int day) const;

 private:
  // A stretch's count may fit 64 bits though the count of all the days does not.
  struct Balance {
    int day;
    std::uint32_t count_carries;
    std::uint64_t count;
    Total total;
  };

  Status read_json(std::string_view json, const Heap& heap);
  [[nodiscard]] const Balance& at_end_of(int day) const;

  Balance* balances_ = nullptr;  // The first is the opening one, and comes before every day.
  std::size_t size_ = 0;
};

}  // namespace reckon

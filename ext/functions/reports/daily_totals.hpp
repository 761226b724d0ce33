// The states of daily_totals and daily_spans, which are empty when their memory is zeroed.
// stored_days.hpp has the form of their result.
#pragma once

#include "functions/definition.hpp"
#include "functions/exact/mark_count.hpp"
#include "functions/money/parameters.hpp"
#include "functions/reports/day_table.hpp"
#include "functions/reports/skipped_row.hpp"

namespace reckon::functions {

class DailyTotals {
 public:
  Status add(int /*weight*/, const Heap& heap, const Input& x, const Input& amount) {
    const Result<Amount> money = as_money(amount);
    if (!money) [[unlikely]] {
      return money.fault() == Fault::missing ? check_skipped_row(x) : money.error().about(1);
    }
    const Result<DateTime> moment = as_datetime(x);
    if (!moment) [[unlikely]] {
      return moment.fault() == Fault::missing ? no_date().about(1) : moment.error();
    }
    marks_.add(money->spelling, 1);
    return days_.add(moment->date, 1, money->number, 1, heap);
  }

  // Merges a stored result.
  Status add(int weight, const Heap& heap, const Input& days);

  Result<HeapText> take_result(const Heap& heap);

  void release(const Heap& heap) const { days_.release(heap); }

 protected:
  static Error no_date();

  DayTable days_;
  MarkCount marks_;
};

// An amount enters on its start, and leaves on its stop if it has one.
class DailySpans : public DailyTotals {
 public:
  Status add(int weight, const Heap& heap, const Input& start, const Input& stop,
             const Input& amount);
};

}  // namespace reckon::functions

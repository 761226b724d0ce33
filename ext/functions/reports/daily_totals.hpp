// The states of daily_totals and daily_spans, which are empty when their memory is zeroed.
// stored_days.hpp has the form of their result.
#pragma once

#include "functions/definition.hpp"
#include "functions/exact/mark_count.hpp"
#include "functions/money/parameters.hpp"
#include "functions/reports/skipped_row.hpp"
#include "ledger/day_table.hpp"
#include "ledger/merged_parts.hpp"
#include "ledger/stated_balances.hpp"
#include "read/amount/common_currency.hpp"

namespace reckon::functions {

class DailyTotals {
 public:
  Status add(int /*weight*/, const Heap& heap, const Input& x, const Input& amount) {
    const Result<Amount> money = as_money(amount);
    if (!money) [[unlikely]] {
      return money.fault() == Fault::missing ? check_skipped_row(x) : money.error().about(1);
    }
    return add_entry(x, *money, nullptr, heap);
  }

  Status add(int /*weight*/, const Heap& heap, const Input& x, const Input& amount,
             const Input& balance) {
    const Result<Amount> money = as_money(amount);
    // Many banks state a balance only once a day.
    const Result<Amount> stated = balance.storage == Storage::null ? missing() : as_money(balance);
    if (!money || stated.fault() > Fault::missing) [[unlikely]] {
      return add_unusual_row(x, money, stated, heap);
    }
    return add_entry(x, *money, stated ? &*stated : nullptr, heap);
  }

  // Merges a stored result.
  Status add(int weight, const Heap& heap, const Input& days);

  Result<HeapText> take_result(const Heap& heap);

  void release(const Heap& heap) const;

 protected:
  static Error no_date();
  static Error two_days();

  static Result<Date> day_of(const Input& x) {
    RECKON_TRY(moment, as_datetime(x));
    return moment.has_moved_day ? Result<Date>(two_days()) : moment.date;
  }

  Status check_spelling(const Amount& amount) {
    marks_.add(amount.spelling, 1);
    return currency_.add(amount.currency);
  }

  DayTable days_;

 private:
  Status add_entry(const Input& x, const Amount& money, const Amount* stated, const Heap& heap) {
    const Result<Date> day = day_of(x);
    if (!day) [[unlikely]] {
      return day.fault() == Fault::missing ? no_date().about(1) : day.error();
    }
    RECKON_CHECK(check_spelling(money));
    if (stated != nullptr) {
      RECKON_CHECK(check_spelling(*stated));
      RECKON_CHECK(stated_.add(*day, stated->number, &money.number, heap));
    }
    return days_.add(*day, 1, money.number, 1, heap);
  }

  // It has no amount, or a cell that cannot be read.
  Status add_unusual_row(const Input& x, const Result<Amount>& money, const Result<Amount>& stated,
                         const Heap& heap);

  MarkCount marks_;
  CommonCurrency currency_;
  StatedBalances stated_;
  MergedParts parts_;
};

// An amount enters on its start, and leaves on its stop if it has one.
class DailySpans : public DailyTotals {
 public:
  Status add(int weight, const Heap& heap, const Input& start, const Input& stop,
             const Input& amount);
};

}  // namespace reckon::functions

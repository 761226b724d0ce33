// The balances that a bank states beside its entries, and the opening balance that fits them all.
//
// Rows come in any order, so the rule is by days. Where entries have balances, the day closes at
// one of them. If all its entries have one, they lead from its opening to its closing in some
// order, or are all its closing balance and an earlier day confirms that. A balance in a row with
// no amount is the day's opening or closing one, or that of an entry on that day.
#pragma once

#include <algorithm>
#include <optional>

#include "decimal/kept_number.hpp"
#include "ledger/day_table.hpp"
#include "ledger/disagreement.hpp"
#include "ledger/pile.hpp"

namespace reckon {

struct StatedBalance : Dated {
  KeptNumber balance;
  KeptNumber amount;
  bool is_of_entry;

  void release(const Heap& heap) const {
    balance.release(heap);
    amount.release(heap);
  }
};

// It is empty when its memory is zeroed.
class StatedBalances {
 public:
  // `amount` is null for a row that has none.
  Status add(Date date, const Number& balance, const Number* amount, const Heap& heap) {
    StatedBalance* stated = stated_.add(heap);
    if (stated == nullptr) {
      return no_memory();
    }
    stated->day = day_number(date);
    stated->is_of_entry = amount != nullptr;
    scale_ = std::max(scale_, balance.scale());
    RECKON_CHECK(stated->balance.keep(balance, heap));
    return amount != nullptr ? stated->amount.keep(*amount, heap) : success;
  }

  // Nothing if no balance was stated. The table is sorted, and holds every entry. `found` is told
  // of a balance that disagrees.
  Result<std::optional<Number>> opening(const DayTable& days, DecimalBuffer& buffer,
                                        const Heap& heap,
                                        std::optional<Disagreement>* found = nullptr) const;

  void release(const Heap& heap) const { stated_.release(heap); }

 private:
  Pile<StatedBalance> stated_;
  int scale_;
};

}  // namespace reckon

// money_net and money_total: the cells of one row, where an empty one counts as nothing.
#pragma once

#include "functions/exact/mark_count.hpp"
#include "functions/money/real_result.hpp"
#include "read/amount/common_currency.hpp"

namespace reckon::functions {

class RowTotal {
 public:
  // Adds or subtracts, by the sign.
  Status add(const Input& cell, int sign = 1) {
    ++cells_;
    // Half of a bank's cells are blank, so those do not wait for the grammar.
    if (cell.storage == Storage::null || (cell.storage == Storage::text && cell.text.empty())) {
      return success;
    }
    const Result<Amount> amount = as_money(cell);
    if (!amount) {
      return amount.fault() == Fault::missing ? Status(success) : amount.error();
    }
    has_amount_ = true;
    marks_.add(amount->spelling, 1);
    RECKON_CHECK(currency_.add(amount->currency));
    total_ = reckon::add(total_, amount->number, sign, buffer_);
    return success;
  }

  [[nodiscard]] int sign() const { return total_.sign(); }

  // Missing if every cell was empty.
  [[nodiscard]] Result<double> result() const {
    if (cells_ < 2) {
      return no_answer(
          "this totals two or more cells of one row: to total a column, use money_sum");
    }
    RECKON_CHECK(marks_.check("row"));
    return has_amount_ ? real_result(total_, "use typed_add or typed_sub, which give exact text")
                       : missing();
  }

 private:
  Number total_;
  MarkCount marks_{};
  CommonCurrency currency_{};
  int cells_ = 0;
  bool has_amount_ = false;
  DecimalBuffer buffer_;
};

inline Result<double> money_net(const MaybeEmpty& plus, const MaybeEmpty& minus) {
  RowTotal total;
  RECKON_CHECK(total.add(plus.input));
  const bool is_minus_alone = total.sign() == 0;
  RECKON_CHECK(total.add(minus.input, -1).about(1));
  if (is_minus_alone && total.sign() > 0) {
    return invalid(
               "is negative, so subtracting it would make a debit a credit: write "
               "money_total(plus, minus) if the debits carry their own minus, or "
               "money_sub(coalesce(to_number(plus), 0), coalesce(to_number(minus), 0)) if this one "
               "was taken back")
        .about(1);
  }
  return total.result();
}

}  // namespace reckon::functions

// A cell as an amount of money.
#pragma once

#include <optional>
#include <string_view>

#include "import/columns/cell_amount.hpp"

namespace reckon::importer {

inline SmallDecimal times(SmallDecimal amount, int sign) {
  return {amount.coefficient * sign, amount.scale};
}

inline SmallDecimal size_of(SmallDecimal amount) {
  return times(amount, amount.coefficient < 0 ? -1 : 1);
}

inline bool is_same(SmallDecimal a, SmallDecimal b) {
  const std::optional<SmallDecimal> difference = add(a, b, -1);
  return difference && difference->coefficient == 0;
}

struct Money {
  SmallDecimal amount;
  Word unit = 0;
  bool is_there = false;
  bool has_side = false;  // CR or DR, which gives its sign whatever minus it has

  // A CR or DR stands whatever the sign of its column.
  [[nodiscard]] SmallDecimal signed_by(int sign) const {
    return times(amount, has_side ? 1 : sign);
  }
};

// A percentage is no money, and nor is a number that a real would change.
std::optional<CellAmount> read_cell_money(std::string_view text, DecimalMark mark);

inline Money money_of(const std::optional<CellAmount>& cell) {
  return cell ? Money{cell->exact, cell->unit, true, cell->has_side} : Money{};
}

inline Money read_money(std::string_view text, DecimalMark mark) {
  return text.empty() ? Money{} : money_of(read_cell_money(text, mark));
}

}  // namespace reckon::importer

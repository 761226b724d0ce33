#include "import/bank/money.hpp"

namespace reckon::importer {

std::optional<CellAmount> read_cell_money(std::string_view text, DecimalMark mark) {
  std::optional<CellAmount> amount = read_cell_amount(text, mark);
  if (!amount && text.starts_with('-')) {
    // Such a cell has been no evidence for the column's mark, so it must not need one.
    amount = read_cell_amount(trim(after(text, 1)), mark);
    amount = amount && amount->has_side && amount->lone == 0 ? amount : std::nullopt;
  }
  return amount && amount->is_small && !amount->is_long && amount->unit != '%' ? amount
                                                                               : std::nullopt;
}

}  // namespace reckon::importer

#include "csv/tally.hpp"

#include "csv/cell_amount.hpp"
#include "csv/cell_date.hpp"

namespace reckon::csv {

Tally tally_of(std::span<const Cell> cells) {
  Tally tally;
  for (const Cell& cell : cells) {
    tally.filled += static_cast<std::size_t>(!cell.text.empty());
    if (read_cell_date(cell.text, FieldOrder::unstated)) {
      ++tally.dates;
    } else if (const std::optional<CellAmount> amount = read_cell_amount(cell.text)) {
      ++tally.amounts;
      const std::int64_t year = amount->numeral == Numeral::plain ? amount->exact.coefficient : 0;
      tally.years += static_cast<std::size_t>(year >= 1900 && year <= 2099);
    }
  }
  return tally;
}

}  // namespace reckon::csv

#include "import/layout/cell_counts.hpp"

#include "import/columns/cell_amount.hpp"
#include "import/columns/cell_date.hpp"

namespace reckon::importer {

CellCounts count_cells(std::span<const Cell> cells) {
  CellCounts counts;
  for (const Cell& cell : cells) {
    counts.filled += static_cast<std::size_t>(!cell.text.empty());
    if (read_usual_amount(cell.text)) {
      ++counts.amounts;
    } else if (read_cell_date(cell.text, FieldOrder::unstated)) {
      ++counts.dates;
    } else if (const std::optional<CellAmount> amount = read_cell_amount(cell.text)) {
      ++counts.amounts;
      const std::int64_t year = amount->numeral == Numeral::plain ? amount->exact.coefficient : 0;
      counts.years += static_cast<std::size_t>(year >= 1900 && year <= 2099);
    }
  }
  return counts;
}

}  // namespace reckon::importer

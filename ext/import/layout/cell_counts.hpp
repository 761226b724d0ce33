// How many dates and amounts a row holds, whatever its columns turn out to be.
#pragma once

#include <cstddef>
#include <span>

#include "import/text/rows.hpp"

namespace reckon::importer {

// Enough to find the separator and the first entry. Blank rows do not count.
inline constexpr std::size_t first_row_count = 1000;

struct CellCounts {
  std::size_t filled = 0;
  std::size_t dates = 0;
  std::size_t amounts = 0;  // that are no dates
  std::size_t years = 0;    // among the amounts

  [[nodiscard]] bool has_values() const { return dates + amounts != 0; }
  // Years may be the names of columns.
  [[nodiscard]] bool is_names() const { return dates == 0 && amounts == years; }
};

CellCounts count_cells(std::span<const Cell> cells);

}  // namespace reckon::importer

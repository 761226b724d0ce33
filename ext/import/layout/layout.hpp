// Where a file's table starts, and whether it has a header.
//
// A row is full if it fills over half as many cells as the usual entry, and the first entry is the
// first full row with a date. The header is the fullest of the full rows above it that hold no date
// or amount but a year, and the nearest of equals. What stands above the table is its title. A file
// with no dates starts at its first full row, which is a header unless it holds an amount.
#pragma once

#include <cstddef>
#include <optional>

#include "import/text/rows.hpp"

namespace reckon::importer {

struct Layout {
  Rows title;  // from the first row taken
  Rows table;  // from the header, or from the table's first row if there is none
  bool has_header = false;
  std::size_t first_line = 0;        // of the table
  std::size_t first_entry_line = 0;  // above which a row with no date or amount is left out
  std::size_t width = 0;
  std::optional<std::size_t> date_column;
};

Result<Layout> find_layout(Rows rows, Header header, const Heap& heap, Refusal& refuse);

}  // namespace reckon::importer

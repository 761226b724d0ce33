// Where a file's table starts, and whether it has a header.
//
//   Account;1234                 not full: it fills no more than half as many cells as an entry
//   From;01.01.2024;To;today     no header: it holds a date or an amount, other than a year
//   Date;Text;Amount;Balance     the header: the fullest row of names above the first entry
//   13.01.2024;a;5,00;105,00     the first entry: the first full row with a date in its column
//
// Of two headers that are equally full, the lower one counts. A file with no dates starts at its
// first full row, which is a header unless it holds an amount.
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

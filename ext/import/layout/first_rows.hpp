// A file's first rows, and the column that dates its entries.
//
// That is the column with the most different dates, among those whose dated rows hold over a
// quarter of the cells. Of equals, it is one whose cells are surely dates, and then the leftmost.
// A long title may outweigh a few entries, so a column also counts if it has a date right under
// a header that is the fullest row so far and not the first.
#pragma once

#include <cstddef>
#include <optional>

#include "base/list.hpp"
#include "import/layout/cell_counts.hpp"
#include "import/text/rows.hpp"

namespace reckon::importer {

struct FirstRow {
  Rows start;  // from which it is read next
  std::size_t line = 0;
  std::size_t width = 0;
  CellCounts counts;
  bool is_dated = false;

  // Into the buffer that all rows share.
  [[nodiscard]] Row read() const {
    Row row;
    Rows(start).next(row);
    return row;
  }
};

struct FirstRows {
  explicit FirstRows(const Heap& heap) : rows(heap) {}

  List<FirstRow> rows;
  std::optional<std::size_t> date_column;
};

Status read_first_rows(Rows rows, FirstRows& first_rows);

}  // namespace reckon::importer

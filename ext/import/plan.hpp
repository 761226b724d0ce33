// All that is decided about a file, by one pass over its rows. Reading its entries by the plan then
// decides nothing, and cannot fail but for memory.
//
//   bytes -> text -> rows -> layout -> evidence -> columns -> entries
#pragma once

#include <cstddef>
#include <span>

#include "base/list.hpp"
#include "import/columns/column.hpp"
#include "import/layout/layout.hpp"
#include "import/text/encoding.hpp"

namespace reckon::importer {

// It borrows the content, and the names of a table that exists.
struct Plan {
  explicit Plan(const Heap& its_heap)
      : columns(its_heap),
        header(its_heap),
        totals(its_heap),
        decoded(its_heap),
        names(its_heap),
        heap(its_heap),
        cell_buffer(its_heap) {}

  Layout layout;
  FieldOrder stated_order = FieldOrder::unstated;
  List<Column> columns;
  List<Cell> header;  // up to its last name

  std::size_t entries = 0;
  std::size_t tail_line = SIZE_MAX;  // from which a row with no amount is left out
  List<std::size_t> totals;        // the lines of the tail that are left out although they have one
  std::size_t doubtful_total = 0;  // the line of a last entry that holds the sum of the others

  std::size_t named_total = 0;  // the same, if it calls itself a total and so is left out

  // A row with fewer cells than the table, if it is the only one.
  struct ShortRow {
    Example row;
    std::size_t width = 0;
    std::string_view last_cell;
    bool has_amount = false;
    bool ends_file = false;       // with no line end
    bool breaks_a_habit = false;  // Other entries write their empty last cells.
  };
  ShortRow short_row;
  FileText file;

  GrowingText decoded;
  GrowingText names;
  const Heap& heap;
  List<Cell> cell_buffer;

  [[nodiscard]] bool repeats_header(const Row& row) const;
  [[nodiscard]] bool is_dated(const Row& row) const;
};

// Where the rows are to go.
struct Destination {
  std::span<const Declared> columns;  // none if the table is yet to be made
  std::size_t most_columns = 0;
};

// The plan starts as a new one.
Status make_plan(Content content, const Options& options, Destination table, Plan& plan,
                 Refusal& refuse);

}  // namespace reckon::importer

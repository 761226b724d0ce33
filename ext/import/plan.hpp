// All that is decided about a file, by one pass over its rows. Reading its records by the plan then
// decides nothing, and cannot fail but for memory.
//
//   bytes -> text -> rows -> layout -> columns -> records
#pragma once

#include <cstddef>
#include <span>

#include "base/list.hpp"
#include "import/columns/evidence.hpp"
#include "import/columns/names.hpp"
#include "import/layout/layout.hpp"
#include "import/layout/row_roles.hpp"
#include "import/text/encoding.hpp"

namespace reckon::importer {

// It borrows the content, and the names of a table that exists.
struct Plan {
  explicit Plan(const Heap& its_heap) : heap(its_heap) {}

  const Heap& heap;
  GrowingText decoded{heap};
  List<Cell> cell_buffer{heap};
  Layout layout;
  List<Cell> header{heap};  // up to its last name
  GrowingText names{heap};
  List<Column> columns{heap};
  List<Evidence> evidence{heap};
  RowRoles roles{heap};
  mutable DateCache dates{heap};
};

// The plan starts as a new one.
Status make_plan(Content content, const Options& options, Destination table, Plan& plan,
                 Refusal& refuse);

}  // namespace reckon::importer

// What a file's columns are called, and which columns of a table they go to.
//
// A name's runs of white space become one space. A blank name is column1, column2 and so on by its
// place, and a name that repeats in any letter case gets _2, _3 and so on. A table's columns are
// matched by name, or by position if the file has no header.
#pragma once

#include <span>

#include "base/list.hpp"
#include "import/columns/column.hpp"
#include "import/text/rows.hpp"

namespace reckon::importer {

// The header has no cells if there is none. The names lie in `store`, which must then stay as it
// is.
Status name_columns(std::span<const Cell> header, std::span<Column> columns, GrowingText& store);

// Sets what is wanted of each column. `table` is empty if it is yet to be made.
Status match_columns(std::span<Column> columns, bool has_header, std::span<const Declared> table,
                     const Options& options, Refusal& refuse);

}  // namespace reckon::importer

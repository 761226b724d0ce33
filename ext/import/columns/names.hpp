// What a file's columns are called, and which columns of a table they go to.
//
// A name's runs of white space become one space. A blank name is column1, column2 and so on by its
// place, and a name that repeats in any letter case gets _2, _3 and so on. A table's columns are
// matched by name, or by position if the file has no header.
#pragma once

#include <optional>
#include <span>

#include "base/list.hpp"
#include "base/text.hpp"
#include "import/columns/column.hpp"
#include "import/text/rows.hpp"

namespace reckon::importer {

// Where the rows are to go.
struct Destination {
  std::span<const Declared> columns;  // none if the table is yet to be made
  std::size_t most_columns = 0;
  // Those of a bank's table that come before the file's. Such a table gains any that it lacks.
  std::span<const std::string_view> own_columns{};
};

// The header has no cells if there is none. The names lie in `store`, which must then stay as it
// is.
Status name_columns(std::span<const Cell> header, std::span<const std::string_view> own_columns,
                    std::span<Column> columns, GrowingText& store);

// Sets what is wanted of each column.
Status match_columns(std::span<Column> columns, bool has_header, Destination table,
                     const Options& options, Refusal& refuse);

// In any letter case.
template <class Named>
std::optional<std::size_t> place_of(std::span<Named> columns, std::string_view name) {
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (same_ignoring_case(columns[i].name, name)) {
      return i;
    }
  }
  return std::nullopt;
}

// For a message, which shows the first thirty.
struct ColumnNames {
  std::span<const Column> columns;
};

Writer& operator<<(Writer& out, const ColumnNames& names);

}  // namespace reckon::importer

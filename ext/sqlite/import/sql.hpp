// The SQL of an import. A name from the file is always quoted, and a cell is always bound.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "base/list.hpp"
#include "csv/column.hpp"
#include "sqlite/heap.hpp"

namespace reckon::sqlite {

// Each text lasts until the next is asked for.
class ImportSql {
 public:
  explicit ImportSql(std::string_view table) : table_(table), sql_(heap) {}

  using Columns = std::span<const csv::Column>;

  // A row for each column, with its name second and its type third.
  Result<std::string_view> table_info();
  Result<std::string_view> create(Columns columns);
  Result<std::string_view> insert(Columns columns, std::size_t rows);
  Result<std::string_view> insert_nothing(Columns columns);

  // If a column of days is given, only the rows where it is NULL, or from ?1 to ?2.
  Result<std::string_view> select(Columns columns, const csv::Column* days);

 private:
  GrowingText& start(std::string_view words);
  Result<std::string_view> text();

  std::string_view table_;
  GrowingText sql_;
};

}  // namespace reckon::sqlite

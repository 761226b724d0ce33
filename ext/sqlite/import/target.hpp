// The table that an import writes to. It is the temporary one of that name, or else the main
// database's, and never an attached database's.
#pragma once

#include "base/list.hpp"
#include "import/columns/column.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/import/sql.hpp"
#include "sqlite/import/statement.hpp"

namespace reckon::sqlite {

class Target {
 public:
  Target(Connection& connection, std::string_view table)
      : connection_(connection), name_{"main", table} {}

  // Reads every schema. It fails for a view, and if a schema could itself have made this call.
  Status find(std::string_view function);

  [[nodiscard]] TableName name() const { return name_; }
  [[nodiscard]] bool exists() const { return !columns_.empty(); }
  [[nodiscard]] std::span<const importer::Declared> columns() const { return columns_; }
  [[nodiscard]] bool has_conflict_clause() const { return has_conflict_clause_; }
  // Whether one INSERT of many rows does just what one for each would do.
  [[nodiscard]] bool takes_batches() const { return !has_conflict_clause_ && !runs_other_code_; }

 private:
  Status read_schema(std::string_view schema, std::string_view function);
  Status read_columns();

  Connection& connection_;
  TableName name_;
  bool is_found_ = false;
  bool is_view_ = false;
  bool is_strict_ = false;
  bool has_conflict_clause_ = false;
  bool runs_other_code_ = false;
  GrowingText texts_{heap};
  List<importer::Declared> columns_{heap};
};

}  // namespace reckon::sqlite

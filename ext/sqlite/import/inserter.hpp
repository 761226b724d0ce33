// Adds rows to an import's table, so that none replaces another, is dropped for a conflict, or
// ends the caller's transaction.
//
// INSERT OR ABORT would see to that, but it also overrides the INSERT OR IGNORE of a trigger. So a
// table with an ON CONFLICT clause is given an upsert that does nothing, and only a row that is
// sure to fail is given INSERT OR ABORT, for the sake of SQLite's own message.
#pragma once

#include <span>

#include "sqlite/import/target.hpp"

namespace reckon::sqlite {

class Inserter {
 public:
  Inserter(Connection& connection, const Target& target, std::span<const importer::Column> columns)
      : connection_(connection), target_(target), columns_(columns) {}

  // For so many rows at a time, which must be 1 if the table has a conflict clause.
  Status prepare(std::size_t rows);

  // Takes that one of those rows.
  Status bind(std::size_t index, std::span<const importer::Stored> row);

  // Gives how many were added, since a trigger may skip one. `line` is 0 for several rows.
  Result<std::size_t> insert(std::size_t line);

 private:
  Result<std::size_t> run(Statement& statement, std::size_t line);
  [[nodiscard]] bool lacks_required_value(std::span<const importer::Stored> row) const;

  Connection& connection_;
  const Target& target_;
  std::span<const importer::Column> columns_;
  Statement insert_{connection_};
  Statement insert_or_abort_{connection_};
  bool is_sure_to_fail_ = false;
};

}  // namespace reckon::sqlite

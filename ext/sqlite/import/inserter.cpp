#include "sqlite/import/inserter.hpp"

#include <algorithm>

#include "import/columns/names.hpp"

namespace reckon::sqlite {

Status Inserter::prepare(std::size_t rows) {
  const auto prepare_as = [&](Statement& statement, const char* verb, const char* ending) {
    return statement.prepare(Sql() << verb << " INTO " << target_.name() << "(" << Names{columns_}
                                   << ") VALUES " << Places{rows, columns_.size()} << ending);
  };
  if (!target_.has_conflict_clause()) {
    return prepare_as(insert_, "INSERT", "");
  }
  RECKON_CHECK(prepare_as(insert_or_abort_, "INSERT OR ABORT", ""));
  return prepare_as(insert_, "INSERT", " ON CONFLICT DO NOTHING");
}

Status Inserter::bind(std::size_t index, std::span<const importer::Stored> row) {
  RECKON_CHECK(insert_.bind(index * row.size(), row));
  RECKON_CHECK(target_.has_conflict_clause() ? insert_or_abort_.bind(0, row) : success);
  is_sure_to_fail_ = target_.has_conflict_clause() && lacks_required_value(row);
  return success;
}

Result<std::size_t> Inserter::insert(std::size_t line) {
  if (!is_sure_to_fail_) {
    RECKON_TRY(added, run(insert_, line));
    if (added != 0 || !target_.has_conflict_clause()) {
      return added;
    }
  }
  return run(insert_or_abort_, line);
}

Result<std::size_t> Inserter::run(Statement& statement, std::size_t line) {
  if (const int status = statement.run(); status != SQLITE_OK) {
    return connection_.failure(status, line);
  }
  return static_cast<std::size_t>(sqlite3_changes(connection_.db));
}

// An upsert leaves NOT NULL to the table's own clause.
bool Inserter::lacks_required_value(std::span<const importer::Stored> row) const {
  return std::ranges::any_of(target_.columns(), [&](const importer::Declared& declared) {
    if (!declared.is_not_null) {
      return false;
    }
    const std::optional<std::size_t> place = importer::place_of(columns_, declared.name);
    return place ? row[*place].storage == Storage::null : !declared.has_default;
  });
}

}  // namespace reckon::sqlite

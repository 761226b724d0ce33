#include "sqlite/import/statement.hpp"

namespace reckon::sqlite {
namespace {

int bind_value(sqlite3_stmt* statement, int place, const importer::Stored& value) {
  if (value.storage == Storage::text) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
    const auto keeping = value.is_transient ? SQLITE_TRANSIENT : SQLITE_STATIC;
    const auto size = static_cast<int>(value.text.size());
    return sqlite3_bind_text(statement, place, value.text.data(), size, keeping);
  }
  if (value.storage == Storage::real) {
    return sqlite3_bind_double(statement, place, value.real);
  }
  return value.storage == Storage::integer ? sqlite3_bind_int64(statement, place, value.integer)
                                           : sqlite3_bind_null(statement, place);
}

}  // namespace

Error Connection::failure(int status, std::size_t line) {
  code = status;
  if ((status & 0xFF) == SQLITE_NOMEM) {
    return no_memory();
  }
  const char* const cause = sqlite3_errmsg(db);
  if ((status & 0xFF) == SQLITE_BUSY) {
    return refuse(
        "nothing was added: {}; to wait for it, set a busy timeout, and run BEGIN IMMEDIATE before "
        "a transaction or a query that also reads",
        cause);
  }
  return line != 0 ? refuse("line {} could not be added, and so none was: {}", line, cause)
                   : refuse("nothing was added: {}", cause);
}

Status Statement::prepare(std::string_view sql) {
  const int status = sqlite3_prepare_v2(connection_.db, sql.data(), static_cast<int>(sql.size()),
                                        &statement_, nullptr);
  return status == SQLITE_OK ? Status(success) : connection_.failure(status);
}

Status Statement::prepare(const Sql& sql) {
  RECKON_TRY(words, sql.text());
  return prepare(words);
}

Status Statement::bind(std::size_t skipped, std::span<const importer::Stored> values) {
  auto place = static_cast<int>(skipped);
  for (const importer::Stored& value : values) {
    if (const int status = bind_value(statement_, ++place, value); status != SQLITE_OK) {
      return connection_.failure(status);
    }
  }
  return success;
}

int Statement::run() {
  int status = SQLITE_ROW;
  while (status == SQLITE_ROW) {  // With PRAGMA count_changes, even an INSERT gives a row.
    status = sqlite3_step(statement_);
  }
  sqlite3_reset(statement_);
  return status == SQLITE_DONE ? SQLITE_OK : status;
}

Result<std::string_view> Statement::text(int column) const {
  if (sqlite3_column_type(statement_, column) == SQLITE_NULL) {
    return std::string_view();
  }
  const auto* bytes = reinterpret_cast<const char*>(sqlite3_column_text(statement_, column));
  if (bytes == nullptr) {
    return no_memory();
  }
  return std::string_view(bytes,
                          static_cast<std::size_t>(sqlite3_column_bytes(statement_, column)));
}

Status Statement::read(int column, importer::Stored& value) const {
  const int type = sqlite3_column_type(statement_, column);
  if (type == SQLITE_TEXT) {
    RECKON_TRY(bytes, text(column));
    value.storage = Storage::text;
    value.text = bytes;
  } else if (type == SQLITE_FLOAT) {
    value.storage = Storage::real;
    value.real = sqlite3_column_double(statement_, column);
  } else if (type == SQLITE_INTEGER) {
    value.storage = Storage::integer;
    value.integer = sqlite3_column_int64(statement_, column);
  } else {
    value.storage = type == SQLITE_NULL ? Storage::null : Storage::blob;
  }
  return success;
}

}  // namespace reckon::sqlite

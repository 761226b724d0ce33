#include "sqlite/import/statement.hpp"

namespace reckon::sqlite {

Error Connection::failure(int status, std::size_t line) {
  code = status;
  if ((status & 0xFF) == SQLITE_NOMEM) {
    return no_memory();
  }
  const char* const cause = sqlite3_errmsg(db);
  return line != 0 ? refuse("line {} could not be added, and so none was: {}", line, cause)
                   : refuse("nothing was added: {}", cause);
}

Status Statement::prepare(std::string_view sql) {
  const int status = sqlite3_prepare_v2(connection_.db, sql.data(), static_cast<int>(sql.size()),
                                        &statement_, nullptr);
  return status == SQLITE_OK ? Status(success) : connection_.failure(status);
}

Status Statement::bind(int place, const csv::Stored& value) {
  int status = SQLITE_OK;
  if (value.storage == Storage::text) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
    const auto keeping = value.is_fleeting ? SQLITE_TRANSIENT : SQLITE_STATIC;
    const auto size = static_cast<int>(value.text.size());
    status = sqlite3_bind_text(statement_, place, value.text.data(), size, keeping);
  } else if (value.storage == Storage::real) {
    status = sqlite3_bind_double(statement_, place, value.real);
  } else if (value.storage == Storage::integer) {
    status = sqlite3_bind_int64(statement_, place, value.integer);
  } else {
    status = sqlite3_bind_null(statement_, place);
  }
  return status == SQLITE_OK ? Status(success) : connection_.failure(status);
}

int Statement::run() {
  const int status = sqlite3_step(statement_);
  sqlite3_reset(statement_);
  return status == SQLITE_DONE ? SQLITE_OK : status;
}

Result<bool> Statement::next_row() {
  const int status = sqlite3_step(statement_);
  return status == SQLITE_ROW || status == SQLITE_DONE ? Result<bool>(status == SQLITE_ROW)
                                                       : connection_.failure(status);
}

Status Statement::read(int column, csv::Stored& value) const {
  const int type = sqlite3_column_type(statement_, column);
  if (type == SQLITE_TEXT) {
    const auto* text = reinterpret_cast<const char*>(sqlite3_column_text(statement_, column));
    if (text == nullptr) {
      return no_memory();
    }
    value.storage = Storage::text;
    value.text = {text, static_cast<std::size_t>(sqlite3_column_bytes(statement_, column))};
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

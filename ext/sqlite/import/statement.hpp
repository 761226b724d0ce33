// The statements that an import runs on its caller's connection.
#pragma once

#include <cstddef>
#include <string_view>

#include "import/records.hpp"
#include "import/refusal.hpp"
#include "sqlite/api.hpp"
#include "sqlite/import/sql.hpp"

namespace reckon::sqlite {

struct Connection {
  sqlite3* db;
  importer::Refusal refuse;
  int code = SQLITE_ERROR;  // that goes with the refusal

  // Makes SQLite's latest failure the refusal. It may be that of a line of the file.
  Error failure(int status, std::size_t line = 0);
};

class Statement {
 public:
  explicit Statement(Connection& connection) : connection_(connection) {}
  ~Statement() { sqlite3_finalize(statement_); }
  Statement(const Statement&) = delete;
  Statement& operator=(const Statement&) = delete;

  Status prepare(std::string_view sql);
  Status prepare(const Sql& sql);

  // To the parameters after the first so many. Unless a text is transient, it must last until the
  // statement has run.
  Status bind(std::size_t skipped, std::span<const importer::Stored> values);

  // Runs a statement to its end, and gives SQLite's code, with SQLITE_OK for done.
  int run();

  template <class Visit>
  Status for_each_row(Visit visit) {
    int code = SQLITE_OK;
    while ((code = sqlite3_step(statement_)) == SQLITE_ROW) {
      RECKON_CHECK(visit());
    }
    return code == SQLITE_DONE ? Status(success) : connection_.failure(code);
  }

  // Their text lasts until the next row. NULL is empty.
  [[nodiscard]] Result<std::string_view> text(int column) const;
  Status read(int column, importer::Stored& value) const;

 private:
  Connection& connection_;
  sqlite3_stmt* statement_ = nullptr;
};

}  // namespace reckon::sqlite

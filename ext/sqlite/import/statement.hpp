// The statements that an import runs on its caller's connection.
#pragma once

#include <cstddef>
#include <string_view>

#include "csv/refusal.hpp"
#include "csv/stored.hpp"
#include "sqlite/api.hpp"

namespace reckon::sqlite {

struct Connection {
  sqlite3* db;
  csv::Refusal refuse{};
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

  // Places count from 1. Unless the text is fleeting, it must last until the statement has run.
  Status bind(int place, const csv::Stored& value);

  // Runs a statement that has no rows, and gives SQLite's code, with SQLITE_OK for done.
  int run();

  // Gives false after the last row.
  Result<bool> next_row();

  // Its text lasts until the next row.
  Status read(int column, csv::Stored& value) const;

 private:
  Connection& connection_;
  sqlite3_stmt* statement_ = nullptr;
};

}  // namespace reckon::sqlite

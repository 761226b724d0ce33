// A real SQLite connection for tests.
#pragma once

#include <sqlite3.h>

#include <string>
#include <vector>

namespace reckon::test {

struct Cell {
  int type = SQLITE_NULL;
  std::string text = "NULL";
  double real = 0;
};

struct Outcome {
  int status = SQLITE_OK;
  std::string error;
  std::vector<std::vector<Cell>> rows;

  // The rows as "a|b", one to a line, or "ERROR " and the message.
  [[nodiscard]] std::string text() const;
};

class Database {
 public:
  // In memory, and with the library loaded unless its path is empty. Throws if it will not load.
  explicit Database(const std::string& library, const std::string& file = ":memory:");
  ~Database() { sqlite3_close(db_); }
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;

  [[nodiscard]] sqlite3* handle() const { return db_; }

  Outcome load(const std::string& library);

  // Runs every statement in `sql`, with `texts` bound to ?1, ?2 and so on.
  Outcome run(const std::string& sql, const std::vector<std::string>& texts = {});

  std::string text(const std::string& sql, const std::vector<std::string>& texts = {}) {
    return run(sql, texts).text();
  }

 private:
  sqlite3* db_ = nullptr;
};

std::string read_file(const std::string& path);

}  // namespace reckon::test

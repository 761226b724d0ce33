#include "support/database.hpp"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace reckon::test {
namespace {

int collect_rows(sqlite3_stmt* statement, Outcome& outcome) {
  int status = SQLITE_OK;
  while ((status = sqlite3_step(statement)) == SQLITE_ROW) {
    std::vector<Cell>& row = outcome.rows.emplace_back();
    for (int i = 0; i < sqlite3_column_count(statement); ++i) {
      Cell& cell = row.emplace_back();
      cell.type = sqlite3_column_type(statement, i);
      if (cell.type == SQLITE_NULL) {
        continue;
      }
      cell.real = cell.type == SQLITE_FLOAT ? sqlite3_column_double(statement, i) : 0;
      const auto* text = reinterpret_cast<const char*>(sqlite3_column_text(statement, i));
      if (text == nullptr) {
        return SQLITE_NOMEM;
      }
      cell.text.assign(text, static_cast<std::size_t>(sqlite3_column_bytes(statement, i)));
    }
  }
  return status == SQLITE_DONE ? SQLITE_OK : status;
}

}  // namespace

std::string Outcome::text() const {
  if (status != SQLITE_OK) {
    return "ERROR " + error;
  }
  std::string joined;
  for (const std::vector<Cell>& row : rows) {
    joined += &row == rows.data() ? "" : "\n";
    for (const Cell& cell : row) {
      joined += (&cell == row.data() ? "" : "|") + cell.text;
    }
  }
  return joined;
}

Database::Database(const std::string& library, const std::string& file) {
  sqlite3_open_v2(file.c_str(), &db_, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_URI,
                  nullptr);
  sqlite3_enable_load_extension(db_, 1);
  if (const Outcome loaded = library.empty() ? Outcome() : load(library);
      loaded.status != SQLITE_OK) {
    sqlite3_close(db_);
    throw std::runtime_error(loaded.error);
  }
}

Outcome Database::load(const std::string& library) {
  char* message = nullptr;
  Outcome outcome;
  outcome.status = sqlite3_load_extension(db_, library.c_str(), nullptr, &message);
  outcome.error = message != nullptr ? message : "";
  sqlite3_free(message);
  return outcome;
}

Outcome Database::run(const std::string& sql, const std::vector<std::string>& texts) {
  Outcome outcome;
  for (const char* rest = sql.c_str(); *rest != '\0' && outcome.status == SQLITE_OK;) {
    sqlite3_stmt* statement = nullptr;
    outcome.status = sqlite3_prepare_v2(db_, rest, -1, &statement, &rest);
    const auto parameters = static_cast<std::size_t>(sqlite3_bind_parameter_count(statement));
    for (std::size_t i = 0; i < parameters && outcome.status == SQLITE_OK; ++i) {
      outcome.status = sqlite3_bind_text(statement, static_cast<int>(i + 1), texts.at(i).data(),
                                         static_cast<int>(texts[i].size()), SQLITE_STATIC);
    }
    if (statement != nullptr && outcome.status == SQLITE_OK) {
      outcome.status = collect_rows(statement, outcome);
    }
    outcome.error = outcome.status == SQLITE_OK ? "" : sqlite3_errmsg(db_);
    sqlite3_finalize(statement);
  }
  return outcome;
}

std::string read_file(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw std::runtime_error("cannot read " + path);
  }
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

}  // namespace reckon::test

// Registers names on one connection, and remembers the first failure.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "sqlite/api.hpp"

namespace reckon::sqlite {

inline constexpr int function_flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;

using Name = std::array<char, 24>;

constexpr Name joined(std::string_view stem, std::string_view suffix) {
  Name name{};
  std::copy(suffix.begin(), suffix.end(), std::copy(stem.begin(), stem.end(), name.begin()));
  return name;
}

class Registry {
 public:
  explicit Registry(sqlite3* db) : db_(db) {}

  // Runs `create(db)` unless something has failed already.
  template <class Create>
  void add(const char* name, Create create) {
    if (status_ == SQLITE_OK) {
      last_name_ = name;
      status_ = create(db_);
    }
  }

  // The name is static. It is also the function's user data, for its error messages.
  void add_function(const char* name, int arity, Callback callback, int flags = function_flags) {
    add(name, [=](sqlite3* db) {
      return sqlite3_create_function(db, name, arity, flags, const_cast<char*>(name), callback,
                                     nullptr, nullptr);
    });
  }

  [[nodiscard]] int status() const { return status_; }
  [[nodiscard]] const char* last_name() const { return last_name_; }

 private:
  sqlite3* db_;
  int status_ = SQLITE_OK;
  const char* last_name_ = "";
};

// Each is defined in the file of its name.
void add_date_functions(Registry& registry);
void add_period_functions(Registry& registry);
void add_zone_functions(Registry& registry);
void add_reading_functions(Registry& registry);
void add_typed_functions(Registry& registry);
void add_money_functions(Registry& registry);
void add_aggregates(Registry& registry);
void add_bucket_tables(Registry& registry);

}  // namespace reckon::sqlite

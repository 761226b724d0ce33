// Registers names on one connection, and remembers the first failure.
#pragma once

#include "functions/definition.hpp"
#include "functions/option_cache.hpp"
#include "functions/reports/table.hpp"
#include "sqlite/api.hpp"

namespace reckon::sqlite {

// What one load's functions share. SQLite drops functions one by one, so the last frees it.
struct Shared {
  OptionCache options;
  int users = 1;
};

// A function's user data.
struct Registered {
  const char* name;
  const Unit* unit;  // for an OwnUnit
  Shared* shared;
};

// A table's.
struct RegisteredTable : Registered {
  TableDefinition definition;
};

inline const Registered& function_of(sqlite3_context* context) {
  return *static_cast<const Registered*>(sqlite3_user_data(context));
}

// Only a window function has `inverse` and `value`.
struct AggregateCallbacks {
  Callback step;
  Callback inverse;
  void (*value)(sqlite3_context*);
  void (*final)(sqlite3_context*);
};

// Every name is static text.
class Registry {
 public:
  explicit Registry(sqlite3* db);
  ~Registry();
  Registry(const Registry&) = delete;
  Registry& operator=(const Registry&) = delete;

  // Runs `create(db)` unless something has failed already.
  template <class Create>
  void add(const char* name, Create create) {
    if (status_ == SQLITE_OK) {
      last_name_ = name;
      status_ = create(db_);
    }
  }

  void add_scalar(const char* name, int arity, Callback callback, Results results,
                  const Unit* unit = nullptr);
  void add_aggregate(const char* name, int arity, const AggregateCallbacks& callbacks);
  void add_table(const TableDefinition& table, const sqlite3_module& callbacks);

  [[nodiscard]] int status() const { return status_; }
  [[nodiscard]] const char* last_name() const { return last_name_; }

 private:
  template <class T = Registered>
  Registered* new_user_data(const char* name, const Unit* unit, const auto&... more);

  sqlite3* db_;
  Shared* shared_;
  int status_ = SQLITE_OK;
  const char* last_name_ = "";
};

// Each is in the file of its name. They are apart so that they compile side by side.
void add_date_functions(Registry& registry);
void add_common_names(Registry& registry);
void add_number_functions(Registry& registry);
void add_reports(Registry& registry);
void add_import(Registry& registry);

}  // namespace reckon::sqlite

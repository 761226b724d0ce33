#include "sqlite/registry.hpp"

#include "sqlite/heap.hpp"

namespace reckon::sqlite {
namespace {

int flags_for(Results results) {
  return SQLITE_UTF8 | SQLITE_INNOCUOUS |
         (results == Results::never_change ? SQLITE_DETERMINISTIC : 0);
}

void leave(Shared* shared) {
  if (shared != nullptr && --shared->users == 0) {
    shared->options.release(heap);
    sqlite3_free(shared);
  }
}

// SQLite calls this when it drops a function or a table, and when it fails to register one.
void destroy(void* user_data) {
  leave(static_cast<Registered*>(user_data)->shared);
  sqlite3_free(user_data);
}

}  // namespace

Registry::Registry(sqlite3* db) : db_(db), shared_(allocate<Shared>()) {}

Registry::~Registry() { leave(shared_); }

template <class T>
Registered* Registry::new_user_data(const char* name, const Unit* unit, const auto&... more) {
  T* data = shared_ != nullptr ? allocate<T>(Registered{name, unit, shared_}, more...) : nullptr;
  if (data != nullptr) {
    ++shared_->users;
  }
  return data;
}

void Registry::add_scalar(const char* name, int arity, Callback callback, Results results,
                          const Unit* unit) {
  add(name, [&](sqlite3* db) {
    Registered* data = new_user_data(name, unit);
    return data == nullptr ? SQLITE_NOMEM
                           : sqlite3_create_function_v2(db, name, arity, flags_for(results), data,
                                                        callback, nullptr, nullptr, destroy);
  });
}

void Registry::add_aggregate(const char* name, int arity, const AggregateCallbacks& callbacks) {
  add(name, [&](sqlite3* db) {
    Registered* data = new_user_data(name, nullptr);
    return data == nullptr
               ? SQLITE_NOMEM
               : sqlite3_create_window_function(db, name, arity, flags_for(Results::never_change),
                                                data, callbacks.step, callbacks.final,
                                                callbacks.value, callbacks.inverse, destroy);
  });
}

void Registry::add_table(const TableDefinition& table, const sqlite3_module& callbacks) {
  add(table.name, [&](sqlite3* db) {
    Registered* data = new_user_data<RegisteredTable>(table.name, nullptr, table);
    return data == nullptr ? SQLITE_NOMEM
                           : sqlite3_create_module_v2(db, table.name, &callbacks, data, destroy);
  });
}

}  // namespace reckon::sqlite

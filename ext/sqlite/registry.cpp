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
    sqlite3_free(shared);
  }
}

// SQLite calls this when it drops a function, and when it fails to register one.
void destroy(void* user_data) {
  leave(static_cast<Registered*>(user_data)->shared);
  sqlite3_free(user_data);
}

}  // namespace

Registry::Registry(sqlite3* db) : db_(db), shared_(allocate<Shared>()) {}

Registry::~Registry() { leave(shared_); }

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

Registered* Registry::new_user_data(const char* name, const Unit* unit) {
  Registered* data = shared_ != nullptr ? allocate<Registered>(name, unit, shared_) : nullptr;
  if (data != nullptr) {
    ++shared_->users;
  }
  return data;
}

}  // namespace reckon::sqlite

// The entry point, and the only symbol that the library exports.
#if defined(SQLITE_CORE)
#define RECKON_API
#elif defined(_WIN32)
#define RECKON_API __declspec(dllexport)
#else
#define RECKON_API __attribute__((visibility("default")))
#endif

#include <reckon.h>

#include "sqlite/heap.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"

#if defined(_WIN32) && !defined(SQLITE_CORE)
#include <windows.h>
#elif defined(RECKON_PINS_ITSELF)
#include <dlfcn.h>
#endif

namespace reckon::sqlite {
namespace {

// The first with SQLITE_INNOCUOUS and generated columns.
constexpr int oldest_sqlite = 3'031'000;

constexpr const char* too_old = "reckon needs SQLite 3.31.0 or later, but this is ";

void report_version(sqlite3_context* context, int /*count*/, sqlite3_value** /*values*/) {
  copy_to_result(context, RECKON_VERSION);
}

// reckon_version is registered last, so if it answers, everything else is there too.
int check_already_loaded(sqlite3* db) {
  sqlite3_stmt* statement = nullptr;
  int status = sqlite3_prepare_v2(db, "SELECT 1 WHERE reckon_version() = '" RECKON_VERSION "'", -1,
                                  &statement, nullptr);
  status = status == SQLITE_OK ? sqlite3_step(statement) : status;
  sqlite3_finalize(statement);
  if (status == SQLITE_ROW) {
    return SQLITE_OK;
  }
  return status == SQLITE_NOMEM ? SQLITE_NOMEM : SQLITE_BUSY;
}

int register_everything(sqlite3* db, char** error) {
  Registry registry(db);
  add_common_names(registry);  // first, while the list of functions is short
  add_date_functions(registry);
  add_number_functions(registry);
  add_reports(registry);
  add_import(registry);
  registry.add_scalar("reckon_version", 0, report_version, Results::never_change);

  // SQLite replaces no function while a statement runs, and SELECT load_extension(...) is one.
  const int status =
      registry.status() == SQLITE_BUSY ? check_already_loaded(db) : registry.status();
  if (status != SQLITE_OK && error != nullptr) {
    *error = allocate_text({"reckon cannot register ", registry.last_name(), ": ",
                            status == SQLITE_BUSY
                                ? "that name is taken, and cannot be replaced while a statement "
                                  "runs; load reckon with .load or sqlite3_load_extension"
                                : sqlite3_errstr(status)});
  }
  return status;
}

#ifndef SQLITE_CORE

// After a failed load SQLite unloads the library, but keeps whatever had been registered. On ELF
// the link flag -z nodelete keeps that code in place.
void stay_loaded() {
#ifdef _WIN32
  HMODULE self = nullptr;
  GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                     too_old, &self);
#elif defined(RECKON_PINS_ITSELF)
  if (Dl_info self{}; dladdr(too_old, &self) != 0) {
    dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_NODELETE);
  }
#endif
}

// Returns why this host cannot be served, in words that its version completes, or null.
const char* adopt_host(const sqlite3_api_routines* api) {
  if (api->libversion_number() < oldest_sqlite) {
    return too_old;
  }
  // There is one API table, and a second copy of SQLite would send its values to the first's code.
  static std::atomic<decltype(api->value_type)> served{nullptr};
  decltype(api->value_type) earlier = nullptr;
  if (!served.compare_exchange_strong(earlier, api->value_type) && earlier != api->value_type) {
    return "reckon is in use by another copy of SQLite in this process; load a copy of the file "
           "from another folder for this one, which is ";
  }
  host_api = api;
  stay_loaded();
  return nullptr;
}

#endif

}  // namespace
}  // namespace reckon::sqlite

int sqlite3_reckon_init(sqlite3* db, char** error,
                        [[maybe_unused]] const sqlite3_api_routines* api) {
  using namespace reckon::sqlite;
#ifdef SQLITE_CORE
  if (sqlite3_libversion_number() < oldest_sqlite) {
    if (error != nullptr) {
      *error = allocate_text({too_old, sqlite3_libversion()});
    }
    return SQLITE_ERROR;
  }
#else
  if (api == nullptr) {
    return SQLITE_MISUSE;  // Only the static library can do without the table.
  }
  if (const char* refusal = adopt_host(api)) {
    if (error != nullptr) {
      *error = api->mprintf("%s%s", refusal, api->libversion());
    }
    return SQLITE_ERROR;
  }
#endif
  return register_everything(db, error);
}

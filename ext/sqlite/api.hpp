// SQLite's API. The loadable library reaches it through the table that its host passes in, and the
// static library, built with SQLITE_CORE, calls it directly.
#pragma once

#include <sqlite3ext.h>

#include <atomic>
#include <span>

#ifndef SQLITE_CORE
namespace reckon::sqlite {
// Atomic because one thread may load us while another runs a query. A relaxed load costs nothing.
inline std::atomic<const sqlite3_api_routines*> host_api{nullptr};
}  // namespace reckon::sqlite

// The name that the macros of sqlite3ext.h look for.
#define sqlite3_api (::reckon::sqlite::host_api.load(std::memory_order_relaxed))

#ifndef sqlite3_value_type
#include "sqlite/api_table.hpp"
#endif
#elif defined(__ELF__) && SQLITE_VERSION_NUMBER >= 3038000
// The program may link a SQLite that is older than these headers.
#pragma weak sqlite3_vtab_in
#endif

namespace reckon::sqlite {

using Arguments = std::span<sqlite3_value*>;
using Callback = void (*)(sqlite3_context*, int, sqlite3_value**);

}  // namespace reckon::sqlite

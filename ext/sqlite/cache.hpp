// Keeps a parsed option for as long as SQLite says that its argument is constant.
//
// SQLite has no call that says so: it just drops what was attached to an argument that may change.
// So the first row attaches a marker, and only an argument whose marker survives gets an
// allocation. An option that comes from a column never does.
#pragma once

#include <concepts>
#include <new>
#include <type_traits>

#include "sqlite/api.hpp"
#include "sqlite/parameters.hpp"

namespace reckon::sqlite {

template <class T, class... Types>
concept OneOf = (std::same_as<T, Types> || ...);

// The parameters that are text, and nearly always the same on every row.
template <class T>
concept Cached = OneOf<T, Calendar, DateReading, MonthEnd, NamedUnit, Origin, Step, Type>;

inline char seen_marker = 0;  // Only its address is used.

template <Cached T>
const T* find_cached(sqlite3_context* context, int index) {
  const void* attached = sqlite3_get_auxdata(context, index);
  return attached == &seen_marker ? nullptr : static_cast<const T*>(attached);
}

// Without the memory for it, the option is simply read again.
template <Cached T>
[[gnu::noinline]] void offer_to_cache(sqlite3_context* context, int index, T option) {
  static_assert(std::is_trivially_destructible_v<T>);
  if (sqlite3_get_auxdata(context, index) == nullptr) {
    sqlite3_set_auxdata(context, index, &seen_marker, nullptr);
  } else if (void* memory = sqlite3_malloc(sizeof(T))) {
    sqlite3_set_auxdata(context, index, new (memory) T(option), sqlite3_free);
  }
}

}  // namespace reckon::sqlite

// Keeps what was read from an argument for as long as SQLite says that the argument is constant.
#pragma once

#include <cstddef>
#include <type_traits>

#include "sqlite/api.hpp"

namespace reckon::sqlite {

template <class T>
const T* find_cached(sqlite3_context* context, int index) {
  return static_cast<const T*>(sqlite3_get_auxdata(context, index));
}

// Without the memory for a copy, the argument is simply read again.
void offer_to_cache(sqlite3_context* context, int index, const void* bytes, std::size_t size);

template <class T>
void offer_to_cache(sqlite3_context* context, int index, const T& value) {
  static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= 8);
  offer_to_cache(context, index, &value, sizeof value);
}

}  // namespace reckon::sqlite

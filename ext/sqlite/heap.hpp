// SQLite's heap, which is the only one that we use.
#pragma once

#include <cstddef>
#include <new>
#include <type_traits>

#include "base/heap.hpp"
#include "sqlite/api.hpp"

namespace reckon::sqlite {

inline constexpr Heap heap{[](std::size_t size) { return sqlite3_malloc64(size); },
                           [](void* block) { sqlite3_free(block); }};

// Null if there is no memory. It is freed with sqlite3_free.
template <class T, class... Fields>
T* allocate(const Fields&... fields) {
  static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= 8);
  void* memory = heap.allocate(sizeof(T));
  return memory != nullptr ? new (memory) T{fields...} : nullptr;
}

}  // namespace reckon::sqlite

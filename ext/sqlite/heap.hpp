// SQLite's heap, which is the only one that we use.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <new>
#include <string_view>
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

// The pieces as one text with a NUL, which is how SQLite takes a message. Null if there is no
// memory. sqlite3_mprintf would do this, but SQLite's browser build does not export it.
inline char* allocate_text(std::initializer_list<std::string_view> pieces) {
  std::size_t size = 1;
  for (const std::string_view piece : pieces) {
    size += piece.size();
  }
  char* const text = heap.allocate_array<char>(size);
  if (char* end = text; end != nullptr) {
    for (const std::string_view piece : pieces) {
      end = std::copy(piece.begin(), piece.end(), end);
    }
    *end = '\0';
  }
  return text;
}

}  // namespace reckon::sqlite

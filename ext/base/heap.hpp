// The host's heap, which is the only one that the library uses.
#pragma once

#include <cstddef>
#include <cstdint>

namespace reckon {

// `allocate` may give null, and `release` takes it.
struct Heap {
  void* (*allocate)(std::size_t size);
  void (*release)(void* block);

  // The items are not constructed.
  template <class T>
  [[nodiscard]] T* allocate_array(std::size_t count) const {
    return count <= SIZE_MAX / sizeof(T) ? static_cast<T*>(allocate(count * sizeof(T))) : nullptr;
  }
};

// Text of any length that ends with a NUL. Whoever is given it must release it.
struct HeapText {
  char* text = nullptr;
};

}  // namespace reckon

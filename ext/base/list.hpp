// Arrays and text that grow on the host's heap, and free themselves.
#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>

#include "base/heap.hpp"
#include "base/result.hpp"

namespace reckon {

// What every List shares, so that the code which grows one stands once.
class Block {
 public:
  explicit Block(const Heap& heap) : heap_(heap) {}
  ~Block() { heap_.release(bytes_); }
  Block(const Block&) = delete;
  Block& operator=(const Block&) = delete;

  [[nodiscard]] const Heap& heap() const { return heap_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  void clear() { size_ = 0; }

 protected:
  // Returns false if there is no memory.
  bool reserve(std::size_t count, std::size_t item_size) {
    return count <= capacity_ || grow(count, item_size);
  }

  void release() {
    heap_.release(std::exchange(bytes_, nullptr));
    size_ = capacity_ = 0;
  }

  void* bytes_ = nullptr;
  std::size_t size_ = 0;

 private:
  bool grow(std::size_t count, std::size_t item_size);

  const Heap& heap_;
  std::size_t capacity_ = 0;
};

// Growing it moves its items.
template <class T>
class List : public Block {
 public:
  using Block::Block;

  [[nodiscard]] T* begin() const { return static_cast<T*>(bytes_); }
  [[nodiscard]] T* end() const { return begin() + size_; }
  T& operator[](std::size_t index) const { return begin()[index]; }

  // New items have their default value.
  Status resize(std::size_t size) {
    static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= 8);
    if (!reserve(size, sizeof(T))) {
      return no_memory();
    }
    for (; size_ < size; ++size_) {
      new (end()) T{};
    }
    size_ = size;
    return success;
  }

  Status push(const T& item) {
    if (!reserve(size_ + 1, sizeof(T))) {
      return no_memory();
    }
    new (begin() + size_++) T(item);
    return success;
  }
};

// A piece for which there is no memory is remembered, so a writer checks once, at the end.
class GrowingText : public Block {
 public:
  using Block::Block;

  GrowingText& operator<<(std::string_view piece);
  GrowingText& operator<<(char c) { return *this << std::string_view(&c, 1); }
  GrowingText& operator<<(std::size_t number);

  [[nodiscard]] Status status() const { return is_whole_ ? Status(success) : no_memory(); }
  [[nodiscard]] std::string_view text() const { return {static_cast<char*>(bytes_), size_}; }
  // Frees the text first, and then gives that many bytes for the caller to fill.
  Result<std::span<char>> overwrite(std::size_t size);
  void cut_to(std::size_t size) { size_ = size; }

 private:
  bool is_whole_ = true;
};

}  // namespace reckon

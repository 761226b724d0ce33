#include "base/list.hpp"

#include <algorithm>
#include <cstring>

#include "base/print.hpp"

namespace reckon {

bool Block::grow(std::size_t count, std::size_t item_size) {
  const std::size_t capacity = std::max(count, capacity_ + capacity_ / 2 + 16);
  void* larger = capacity <= SIZE_MAX / item_size ? heap_.allocate(capacity * item_size) : nullptr;
  if (larger == nullptr) {
    return false;
  }
  if (size_ != 0) {
    std::memcpy(larger, bytes_, size_ * item_size);
  }
  heap_.release(bytes_);
  bytes_ = larger;
  capacity_ = capacity;
  return true;
}

Result<std::span<char>> GrowingText::overwrite(std::size_t size) {
  release();
  if (!reserve(size, 1)) {
    return no_memory();
  }
  size_ = size;
  return std::span(static_cast<char*>(bytes_), size);
}

GrowingText& GrowingText::operator<<(std::string_view piece) {
  is_whole_ = is_whole_ && reserve(size_ + piece.size(), 1);
  if (is_whole_) {
    std::copy(piece.begin(), piece.end(), static_cast<char*>(bytes_) + size_);
    size_ += piece.size();
  }
  return *this;
}

GrowingText& GrowingText::operator<<(std::size_t number) {
  PrintBuffer digits;
  return *this << std::string_view(digits.data(), print_number(digits.data(), number));
}

}  // namespace reckon

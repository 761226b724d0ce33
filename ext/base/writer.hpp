// Builds text in a fixed buffer: no heap and no locale.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace reckon {

// Each buffer is sized for its longest text. A piece that would not fit is left out.
class Writer {
 public:
  explicit Writer(std::span<char> buffer) : buffer_(buffer) {}
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;

  Writer& operator<<(std::string_view text);
  Writer& operator<<(char c) { return *this << std::string_view(&c, 1); }

  template <std::signed_integral T>
  Writer& operator<<(T number) {
    return write_integer(number);
  }

  [[nodiscard]] std::string_view text() const { return {buffer_.data(), size_}; }

 private:
  Writer& write_integer(std::int64_t number);

  std::span<char> buffer_;
  std::size_t size_ = 0;
};

template <std::size_t Capacity>
class TextBuffer : public Writer {
 public:
  TextBuffer() : Writer(storage_) {}

 private:
  std::array<char, Capacity> storage_;  // Not zeroed: only what was written is ever read.
};

}  // namespace reckon

// Builds text in a fixed buffer: no heap and no locale.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace reckon {

// A number with leading zeros up to `width` digits.
struct Padded {
  std::int64_t value;
  int width;
};

// Each buffer is sized for its longest text. A piece that would not fit is left out.
class Writer {
 public:
  explicit Writer(std::span<char> buffer) : buffer_(buffer) {}
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;

  Writer& operator<<(std::string_view text);
  Writer& operator<<(char c) { return *this << std::string_view(&c, 1); }
  Writer& operator<<(Padded number);

  template <std::signed_integral T>
  Writer& operator<<(T number) {
    return *this << Padded{number, 1};
  }

  [[nodiscard]] std::string_view text() const { return {buffer_.data(), size_}; }

 private:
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

// Text of bounded size that is kept by value. Only the bytes in use are ever copied.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

#include "base/text.hpp"

namespace reckon {

template <std::size_t Capacity>
class OwnedText {
 public:
  // NOLINTNEXTLINE(modernize-use-equals-default): that would let OwnedText{} zero every byte
  OwnedText() {}
  OwnedText(const OwnedText& other) { append(other.text()); }
  OwnedText& operator=(const OwnedText& other) {
    if (this != &other) {
      size_ = 0;
      append(other.text());
    }
    return *this;
  }

  // What would not fit is cut off.
  void append(std::string_view text) {
    text = head(text, Capacity - size_);
    std::copy(text.begin(), text.end(), bytes_.data() + size_);
    size_ += text.size();
  }

  [[nodiscard]] std::string_view text() const { return {bytes_.data(), size_}; }

 private:
  std::size_t size_ = 0;
  std::array<char, Capacity> bytes_;
};

}  // namespace reckon

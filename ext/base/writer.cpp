#include "base/writer.hpp"

#include <algorithm>
#include <charconv>

#include "base/checked.hpp"
#include "base/digits.hpp"

namespace reckon {

Writer& Writer::operator<<(std::string_view text) {
  if (text.size() > buffer_.size() - size_) {
    return *this;
  }
  std::copy(text.begin(), text.end(), buffer_.data() + size_);
  size_ += text.size();
  return *this;
}

Writer& Writer::operator<<(Padded number) {
  if (number.value < 0) {
    *this << '-';
  }
  std::array<char, int64_digits + 1> digits{};
  char* const first = digits.data();
  const char* const last = std::to_chars(first, first + digits.size(), magnitude(number.value)).ptr;
  for (auto size = last - first; size < number.width; ++size) {
    *this << '0';
  }
  return *this << std::string_view(first, static_cast<std::size_t>(last - first));
}

}  // namespace reckon

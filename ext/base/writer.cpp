#include "base/writer.hpp"

#include <algorithm>

#include "base/checked.hpp"
#include "base/print.hpp"

namespace reckon {

Writer& Writer::operator<<(std::string_view text) {
  if (text.size() > buffer_.size() - size_) {
    return *this;
  }
  std::copy(text.begin(), text.end(), buffer_.data() + size_);
  size_ += text.size();
  return *this;
}

Writer& Writer::write_integer(std::int64_t number) {
  if (number < 0) {
    *this << '-';
  }
  PrintBuffer digits;
  return *this << std::string_view(digits.data(), print_number(digits.data(), magnitude(number)));
}

}  // namespace reckon

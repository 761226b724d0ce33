#include "base/scanner.hpp"

namespace reckon {

Digits Scanner::take_digits(std::size_t most) {
  std::int64_t value = 0;
  std::size_t size = 0;
  for (; size < most && is_digit(peek(size)); ++size) {
    value = std::min(value * 10 + (rest_[size] - '0'), Digits::huge);
  }
  return {take_bytes(size), value};
}

bool Scanner::take_spaces() {
  const std::size_t before = rest_.size();
  while (const std::size_t size = space_size(rest_)) {
    rest_.remove_prefix(size);
  }
  return rest_.size() != before;
}

bool Scanner::take_word(std::string_view word) {
  Scanner ahead = *this;
  ahead.take_spaces();
  if (!same_ignoring_case(ahead.take_letters(), word)) {
    return false;
  }
  ahead.take_spaces();
  *this = ahead;
  return true;
}

bool Scanner::take_mark(char mark) {
  Scanner ahead = *this;
  ahead.take_spaces();
  if (!ahead.take(mark)) {
    return false;
  }
  ahead.take_spaces();
  *this = ahead;
  return true;
}

int Scanner::take_sign() {
  if (take('+')) {
    return 1;
  }
  // Typesetters use the minus sign, and word processors put an en dash in its place.
  return take('-') || take("\u2212") || take("\u2013") ? -1 : 0;
}

Digits integer_digits(std::string_view text) {
  Scanner in(after(text, text.starts_with('-') || text.starts_with('+') ? 1 : 0));
  const Digits digits = in.take_digits();
  return in.at_end() ? digits : Digits{};
}

}  // namespace reckon

// A cursor over text. Each `take` consumes what it names or nothing, and a copy is a bookmark.
#pragma once

#include <cstdint>
#include <string_view>

#include "base/digits.hpp"
#include "base/text.hpp"

namespace reckon {

// A run of digits, perhaps empty.
struct Digits {
  std::string_view text;
  std::int64_t value = 0;  // Stops growing at `huge`, which is above every limit that we check.

  static constexpr std::int64_t huge = 900'000'000'000'000'000;

  explicit operator bool() const { return !text.empty(); }
  [[nodiscard]] int size() const { return static_cast<int>(text.size()); }
  [[nodiscard]] bool has_size(int least, int most) const {
    return size() >= least && size() <= most;
  }
};

class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return ahead < rest_.size() ? rest_[ahead] : '\0';
  }

  // What was consumed since the bookmark.
  [[nodiscard]] std::string_view since(Scanner bookmark) const {
    return head(bookmark.rest_, bookmark.rest_.size() - rest_.size());
  }

  std::string_view take_bytes(std::size_t size) {
    const std::string_view taken = head(rest_, size);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  template <class Predicate>
  std::string_view take_while(Predicate wanted) {
    std::size_t size = 0;
    while (size < rest_.size() && wanted(rest_[size])) {
      ++size;
    }
    return take_bytes(size);
  }

  // Letters match in either case.
  bool take(char c) { return take(std::string_view(&c, 1)); }
  bool take(std::string_view text) {
    return same_ignoring_case(head(rest_, text.size()), text) && !take_bytes(text.size()).empty();
  }

  std::string_view take_letters() { return take_while(is_letter); }

  // At most `most` digits.
  Digits take_digits(std::size_t most = std::string_view::npos);

  // Returns whether there were any.
  bool take_spaces();

  // A whole word, and the spaces around it.
  bool take_word(std::string_view word);

  // A punctuation mark, and the spaces around it.
  bool take_mark(char mark);

  // Returns 1 for a plus, -1 for any spelling of a minus, and 0 if there is neither.
  int take_sign();

  // An optional sign, as the factor 1 or -1.
  int take_sign_factor() { return take_sign() < 0 ? -1 : 1; }

 private:
  std::string_view rest_;
};

// The digits of a text that is only digits, perhaps after a plain sign. Otherwise there are none.
Digits integer_digits(std::string_view text);

}  // namespace reckon

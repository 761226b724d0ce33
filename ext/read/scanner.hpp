// A cursor over text. Each `take` consumes what it names or nothing, and a copy is a bookmark.
// It is all inline, so that a reader written as its grammar compiles to byte comparisons.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>

#include "base/digits.hpp"
#include "base/text.hpp"

namespace reckon {

// A run of digits, perhaps empty.
struct Digits {
  std::string_view text;
  std::int64_t value = 0;  // Stops growing at `huge`, which is above every limit that we check.

  static constexpr std::int64_t huge = power_of_ten(int64_digits);

  explicit operator bool() const { return !text.empty(); }
  [[nodiscard]] int size() const { return static_cast<int>(text.size()); }
  [[nodiscard]] bool has_size(int least, int most) const {
    return size() >= least && size() <= most;
  }
};

class Scanner {
 public:
  explicit Scanner(std::string_view text) : next_(text.data()), end_(text.data() + text.size()) {}

  [[nodiscard]] bool at_end() const { return next_ == end_; }
  [[nodiscard]] std::string_view rest() const { return {next_, end_}; }
  [[nodiscard]] char peek() const { return at_end() ? '\0' : *next_; }
  [[nodiscard]] char peek(std::size_t ahead) const {
    return ahead < rest().size() ? next_[ahead] : '\0';
  }

  // What was consumed since the bookmark.
  [[nodiscard]] std::string_view since(Scanner bookmark) const { return {bookmark.next_, next_}; }

  std::string_view take_bytes(std::size_t size) {
    const std::string_view taken = head(rest(), size);
    next_ += taken.size();
    return taken;
  }

  template <class Predicate>
  std::string_view take_while(Predicate wanted) {
    const char* last = next_;
    while (last != end_ && wanted(*last)) {
      ++last;
    }
    const std::string_view taken(next_, last);
    next_ = last;
    return taken;
  }

  // Letters match in either case.
  bool take(char c) {
    if (at_end() || !same_ignoring_case(*next_, c)) {
      return false;
    }
    ++next_;
    return true;
  }

  bool take(std::string_view text) {
    if (rest().size() < text.size() || !same_ignoring_case({next_, text.size()}, text)) {
      return false;
    }
    next_ += text.size();
    return true;
  }

  bool take_exactly(std::string_view text) {
    if (rest().size() < text.size() || std::memcmp(next_, text.data(), text.size()) != 0) {
      return false;
    }
    next_ += text.size();
    return true;
  }

  std::string_view take_letters() {
    return take_while([](char c) { return is_letter(c); });
  }

  // At most `most` digits.
  Digits take_digits(std::size_t most = std::string_view::npos) {
    const char* const limit = most < rest().size() ? next_ + most : end_;
    const char* last = next_;
    std::uint64_t value = 0;
    for (; last != limit && digit_value(*last) <= 9; ++last) {
      value = value * 10 + digit_value(*last);
    }
    const std::string_view text(std::exchange(next_, last), last);
    if (most > int64_digits && text.size() > int64_digits &&
        text.find_first_not_of('0') < text.size() - int64_digits) [[unlikely]] {
      return {text, Digits::huge};
    }
    return {text, static_cast<std::int64_t>(value)};
  }

  // The same where the value is not wanted, eight at a time.
  std::string_view skip_digits() {
    Scanner start = *this;
    while (rest().size() >= sizeof(Word) && any_not_digit(load_word(next_) ^ zero_digits) == 0) {
      next_ += sizeof(Word);
    }
    take_while([](char c) { return is_digit(c); });
    return since(start);
  }

  // Returns whether there were any.
  bool take_spaces() {
    const char* const first = next_;
    while (!at_end() && !is_visible(*next_)) {
      const std::size_t size = *next_ == ' ' ? 1 : rare_space_size(rest());
      if (size == 0) {
        break;
      }
      next_ += size;
    }
    return next_ != first;
  }

  // A whole word, and the spaces around it.
  bool take_word(std::string_view word) {
    return take_spaced([word](Scanner& in) { return in.take(word) && !is_letter(in.peek()); });
  }

  // A punctuation mark, and the spaces around it.
  bool take_mark(char mark) {
    return take_spaced([mark](Scanner& in) { return in.take(mark); });
  }

  // Returns 1 for a plus, -1 for any spelling of a minus, and 0 if there is neither.
  int take_sign() {
    if (take('+')) {
      return 1;
    }
    // Typesetters use the minus sign, and word processors put an en dash in its place.
    return take('-') || (!is_ascii(peek()) && (take("\u2212") || take("\u2013"))) ? -1 : 0;
  }

  // An optional sign, as the factor 1 or -1.
  int take_sign_factor() { return take_sign() < 0 ? -1 : 1; }

 private:
  template <class Take>
  bool take_spaced(Take take_it) {
    Scanner ahead = *this;
    ahead.take_spaces();
    if (!take_it(ahead)) {
      return false;
    }
    ahead.take_spaces();
    *this = ahead;
    return true;
  }

  const char* next_;
  const char* end_;
};

// Whether it is one of a list of words that single spaces part. Letters match in either case.
inline bool is_listed(std::string_view word, std::string_view list) {
  for (Scanner in(list); !in.at_end(); in.take(' ')) {
    if (same_ignoring_case(word, in.take_while([](char c) { return c != ' '; }))) {
      return true;
    }
  }
  return false;
}

// Whether that stands anywhere in the text. Letters match in either case.
inline bool has_part(std::string_view text, std::string_view part) {
  for (; !text.empty(); text.remove_prefix(1)) {
    if (Scanner(text).take(part)) {
      return true;
    }
  }
  return false;
}

// The digits of a text that is only digits, perhaps after a plain sign. Otherwise there are none.
inline Digits integer_digits(std::string_view text) {
  Scanner in(after(text, text.starts_with('-') || text.starts_with('+') ? 1 : 0));
  Digits digits = in.take_digits();
  return in.at_end() ? digits : Digits{};
}

}  // namespace reckon

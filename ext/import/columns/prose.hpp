// Knows a cell for prose by its first word, if that word has started neither a date nor an amount
// before. This is worth half on the benchmark's columns of prose.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "base/hash.hpp"
#include "base/text.hpp"

namespace reckon::importer {

class ProseFilter {
 public:
  // A false answer says nothing.
  bool is_prose(std::string_view text) {
    constexpr std::size_t longest_word = 9;
    Word key = 0;
    std::size_t size = 0;
    for (; size < std::min(text.size(), longest_word) && is_letter(text[size]); ++size) {
      key = key << 6 | static_cast<Word>(text[size] & 63);
    }
    // What follows a shorter word may change it, as in US $ or R 5, and so may an accent.
    const char next = size < text.size() ? text[size] : ' ';
    if (size == 0 || is_letter(next) || !is_ascii(next) || (size < 3 && !is_digit(next))) {
      return false;
    }
    key = key << 7 | static_cast<Word>(is_digit(next) ? '0' : next);
    Word& known = words_[static_cast<std::size_t>(mixed(0, key) >> 8) % words_.size()];
    if (known >> 1 != key) {
      known = key << 1 | static_cast<Word>(starts_no_value(text));
    }
    return (known & 1) != 0;
  }

 private:
  static bool starts_no_value(std::string_view text);

  std::array<Word, 1024> words_{};  // each with its answer in the lowest bit
};

}  // namespace reckon::importer

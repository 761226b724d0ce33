// Questions about UTF-8 text that do not depend on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "base/writer.hpp"

namespace reckon {

constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_letter(char c) { return is_upper(static_cast<char>(c & ~0x20)); }
constexpr char to_upper(char c) { return is_letter(c) ? static_cast<char>(c & ~0x20) : c; }

// Printable ASCII other than the space, which no space can start or end with.
constexpr bool is_visible(char c) { return static_cast<signed char>(c) > ' '; }

// These stand in for string_view::substr, which would link the exception runtime.
constexpr std::string_view head(std::string_view text, std::size_t size) {
  return {text.data(), std::min(size, text.size())};
}

constexpr std::string_view after(std::string_view text, std::size_t size) {
  text.remove_prefix(std::min(size, text.size()));
  return text;
}

constexpr bool same_ignoring_case(char c, char wanted) {
  const int case_bit = is_letter(wanted) ? 0x20 : 0;
  return (c | case_bit) == (wanted | case_bit);
}

constexpr bool same_ignoring_case(std::string_view text, std::string_view word) {
  if (text.size() != word.size()) {
    return false;
  }
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (!same_ignoring_case(text[i], word[i])) {
      return false;
    }
  }
  return true;
}

// A row in a table of words that are matched ignoring case.
template <class T>
struct Keyword {
  std::string_view name;
  T meaning;
};

std::size_t rare_space_size(std::string_view text);

// The bytes in the space that starts the text, or 0. No-break spaces and invisible marks count.
inline std::size_t space_size(std::string_view text) {
  if (text.empty() || is_visible(text.front())) {
    return 0;
  }
  return text.front() == ' ' ? 1 : rare_space_size(text);
}

std::string_view trim_padding(std::string_view text);

inline std::string_view trim(std::string_view text) {
  const bool bare = !text.empty() && is_visible(text.front()) && is_visible(text.back());
  return bare ? text : trim_padding(text);
}

// The bytes in the character that starts the text, or 0 if it is NUL or not well-formed UTF-8.
std::size_t character_size(std::string_view text);

// Writes the text with full-width letters, digits and signs as ASCII, and no direction marks. The
// text is valid.
void write_folded(Writer& out, std::string_view text);

// How many bytes at the text's start are well-formed UTF-8 with no NUL.
std::size_t valid_size(std::string_view text);

inline bool is_valid_text(std::string_view text) { return valid_size(text) == text.size(); }

// For a message: in single quotes, cut short, and with control characters and broken UTF-8 as \xNN.
void write_quoted(Writer& out, std::string_view text);

}  // namespace reckon

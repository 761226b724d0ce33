// Questions about UTF-8 text that do not depend on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace reckon {

constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr char to_upper(char c) {
  return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}
constexpr bool is_letter(char c) { return is_upper(to_upper(c)); }

// These stand in for string_view::substr, which would link the exception runtime.
constexpr std::string_view head(std::string_view text, std::size_t size) {
  return {text.data(), std::min(size, text.size())};
}

constexpr std::string_view after(std::string_view text, std::size_t size) {
  text.remove_prefix(std::min(size, text.size()));
  return text;
}

constexpr bool same_ignoring_case(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return to_upper(x) == to_upper(y); });
}

// The bytes in the space that starts the text, or 0. No-break spaces and invisible marks count.
std::size_t space_size(std::string_view text);

std::string_view trim(std::string_view text);

// The bytes in the character that starts the text, or 0 if it is NUL or not well-formed UTF-8.
std::size_t character_size(std::string_view text);

// Whether the text is well-formed UTF-8 with no NUL.
bool is_sound_text(std::string_view text);

}  // namespace reckon

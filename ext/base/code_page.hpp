// The encodings with one byte for each character in which Windows and older systems save text.
#pragma once

#include <array>
#include <string_view>

#include "base/text.hpp"
#include "base/writer.hpp"

namespace reckon {

struct CodePage {
  std::string_view name;
  std::array<char16_t, 128> upper_half;

  // 0 for a NUL, and for a byte that the page lacks.
  [[nodiscard]] char32_t code_point(char byte) const {
    const auto number = static_cast<unsigned char>(byte);
    return is_ascii(byte) ? number : upper_half[number - 0x80U];
  }
};

// Null if there is none of that name.
const CodePage* find_code_page(std::string_view name);

// The page of western Europe and the Americas.
const CodePage& windows_1252();

// Writes the text as UTF-8, in up to three times its size. Returns false if it has a NUL, or one of
// the five bytes that the page lacks.
bool write_from_windows_1252(Writer& out, std::string_view text);

}  // namespace reckon

// A word in lower case and without its accents, which is how names are compared.
//
//   März and MARZ are both marz
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "base/text.hpp"

namespace reckon {

// An accented letter of Latin-1, or an accent that follows its letter.
constexpr bool starts_accent(std::string_view text) {
  return text.starts_with('\xC3') || text.starts_with('\xCC');
}

class FoldedWord {
 public:
  // No name has this many letters, so a word that is cut here matches none.
  static constexpr std::size_t cut = 16;

  constexpr FoldedWord() = default;

  // The letters that start the text.
  explicit constexpr FoldedWord(std::string_view text) {
    // What U+00E0 to U+00FF are without their accents, as are their capitals 32 places before.
    constexpr std::string_view unaccented = "aaaaaaaceeeeiiiidnooooo ouuuuyty";
    for (std::string_view rest = text; size_ < cut && !rest.empty(); rest = after(text, bytes_)) {
      if (is_letter(rest[0])) {
        letters_[size_++] = static_cast<char>(rest[0] | 0x20);
        ++bytes_;
      } else if (starts_accent(rest) && rest.size() > 1 && (rest[1] & 0xC0) == 0x80) {
        if (rest[0] == '\xC3') {
          letters_[size_++] = unaccented[rest[1] & 0x1F];
        }
        bytes_ += 2;
      } else {
        break;
      }
    }
  }

  [[nodiscard]] constexpr std::string_view text() const { return {letters_.data(), size_}; }

  // How much of the text it took.
  [[nodiscard]] constexpr std::size_t bytes() const { return bytes_; }

 private:
  std::array<char, cut> letters_{};
  std::uint16_t size_ = 0;
  std::uint16_t bytes_ = 0;
};

}  // namespace reckon

#include "base/text.hpp"

#include <array>
#include <bit>

namespace reckon {
namespace {

constexpr std::array<std::string_view, 12> wide_spaces{
    "\u00A0",  // no-break
    "\u202F",  // narrow no-break: French thousands, and the gap before PM
    "\uFEFF",  // byte-order mark
    "\u2002", "\u2003", "\u2007", "\u2009", "\u200A", "\u3000",  // typographic widths
    "\u200B", "\u200E", "\u200F",  // zero-width marks that travel with pasted text
};

std::size_t trailing_space_size(std::string_view text) {
  if (text.empty() || is_ascii(text.back())) {
    return space_size(after(text, text.size() - 1));
  }
  for (const std::string_view space : wide_spaces) {
    if (text.ends_with(space)) {
      return space.size();
    }
  }
  return 0;
}

// Of one character that is not ASCII.
unsigned code_point_of(std::string_view bytes) {
  unsigned code_point = static_cast<unsigned char>(bytes.front()) & (0x7FU >> bytes.size());
  for (const char c : after(bytes, 1)) {
    code_point = code_point << 6 | (static_cast<unsigned char>(c) & 0x3FU);
  }
  return code_point;
}

bool is_direction_mark(unsigned c) {
  return c == 0x061C || c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

}  // namespace

std::size_t rare_space_size(std::string_view text) {
  if (is_ascii(text.front())) {
    return text.front() >= '\t' && text.front() <= '\r' ? 1 : 0;
  }
  for (const std::string_view space : wide_spaces) {
    if (text.starts_with(space)) {
      return space.size();
    }
  }
  return 0;
}

std::string_view trim_padding(std::string_view text) {
  while (const std::size_t size = space_size(text)) {
    text.remove_prefix(size);
  }
  while (const std::size_t size = trailing_space_size(text)) {
    text.remove_suffix(size);
  }
  return text;
}

std::size_t character_size(std::string_view text) {
  if (text.empty() || is_ascii(text.front())) {
    return !text.empty() && text.front() != '\0' ? 1 : 0;
  }
  const auto lead = static_cast<unsigned char>(text.front());
  const auto size = static_cast<std::size_t>(std::countl_one(lead));
  if (size < 2 || size > 4 || size > text.size()) {
    return 0;
  }
  for (const char c : after(head(text, size), 1)) {
    if ((c & 0xC0) != 0x80) {
      return 0;
    }
  }
  const unsigned code_point = code_point_of(head(text, size));
  constexpr std::array<unsigned, 5> least_of_size{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
  return code_point >= least_of_size[size] && code_point <= 0x10FFFF && !surrogate ? size : 0;
}

void write_folded(Writer& out, std::string_view text) {
  while (const std::size_t size = character_size(text)) {
    const unsigned c = size > 1 ? code_point_of(head(text, size)) : 0;
    if (c >= 0xFF01 && c <= 0xFF5E) {
      out << static_cast<char>(c - 0xFF01 + '!');
    } else if (!is_direction_mark(c)) {
      out << head(text, size);
    }
    text.remove_prefix(size);
  }
}

bool is_sound_text(std::string_view text) {
  while (const std::size_t size = !text.empty() && is_visible(text[0]) ? 1 : character_size(text)) {
    text.remove_prefix(size);
  }
  return text.empty();
}

}  // namespace reckon

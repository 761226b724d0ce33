#include "base/text.hpp"

#include <array>
#include <bit>

#include "base/digits.hpp"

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

std::size_t valid_size(std::string_view text) {
  constexpr Word ones = 0x0101010101010101;
  std::string_view rest = text;
  for (std::size_t size = 1; size != 0; rest.remove_prefix(size)) {
    // Taking 1 from a NUL sets its top bit, which any byte that is not ASCII has already.
    const Word word = rest.size() >= sizeof(Word) ? load_word(rest.data()) : 0;
    size = ((word | (word - ones)) & ones << 7) == 0 ? sizeof(Word) : character_size(rest);
  }
  return text.size() - rest.size();
}

void write_quoted(Writer& out, std::string_view text) {
  constexpr std::size_t most_bytes = 60;
  constexpr std::string_view hex = "0123456789ABCDEF";
  out << '\'';
  const std::size_t limit = out.text().size() + most_bytes;
  while (!text.empty() && out.text().size() < limit) {
    const auto byte = static_cast<unsigned char>(text.front());
    const std::size_t size = byte < ' ' || byte == 0x7F ? 0 : character_size(text);
    if (size == 0) {
      out << "\\x" << hex[byte / 16] << hex[byte % 16];
    } else {
      out << head(text, size);
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  out << (text.empty() ? "'" : "...'");
}

}  // namespace reckon

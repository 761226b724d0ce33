#include "base/windows_1252.hpp"

#include <array>

namespace reckon {
namespace {

// The bytes 0x80 to 0x9F. Every other byte is its own code point.
constexpr std::array<char16_t, 32> code_points{
    0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};

void write_utf8(Writer& out, unsigned code_point) {
  if (code_point < 0x80) {
    out << static_cast<char>(code_point);
    return;
  }
  if (code_point < 0x800) {
    out << static_cast<char>(0xC0 | code_point >> 6);
  } else {
    out << static_cast<char>(0xE0 | code_point >> 12)
        << static_cast<char>(0x80 | (code_point >> 6 & 0x3F));
  }
  out << static_cast<char>(0x80 | (code_point & 0x3F));
}

}  // namespace

bool write_from_windows_1252(Writer& out, std::string_view text) {
  for (const char c : text) {
    const unsigned byte = static_cast<unsigned char>(c);
    const unsigned code_point = byte - 0x80 < code_points.size() ? code_points[byte - 0x80] : byte;
    if (code_point == 0) {
      return false;
    }
    write_utf8(out, code_point);
  }
  return true;
}

}  // namespace reckon

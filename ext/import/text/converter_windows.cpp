#ifdef _WIN32

#include <windows.h>

#include <array>

#include "base/list.hpp"
#include "import/text/converter.hpp"
#include "read/scanner.hpp"

namespace reckon::importer {
namespace {

constexpr UINT utf16le = 1200;
constexpr UINT utf16be = 1201;

// Windows goes by way of UTF-16, so it is given about this many bytes at a time.
constexpr std::size_t piece_size = 65'536;

// Windows knows its code pages by number. 0 if there is none.
UINT page_of(std::string_view name) {
  constexpr std::array<Keyword<UINT>, 7> pages{{{"utf-16le", utf16le},
                                                {"utf-16be", utf16be},
                                                {"shift_jis", 932},
                                                {"euc-kr", 949},
                                                {"gb18030", 54936},
                                                {"gbk", 936},
                                                {"big5", 950}}};
  for (const auto& [known, page] : pages) {
    if (same_ignoring_case(name, known)) {
      return page;
    }
  }
  Scanner in(name);
  const bool is_iso = in.take("iso-8859-");
  const Digits number =
      is_iso || in.take("windows-") || in.take("cp") ? in.take_digits(5) : Digits{};
  const auto page = static_cast<UINT>(number.value) + (is_iso ? 28590 : 0);
  return number && in.at_end() && IsValidCodePage(page) != 0 ? page : 0;
}

// Each of these takes a piece that ends with a whole character, and gives its count of units, or 0.

int take_utf16(std::string_view& bytes, UINT page, List<wchar_t>& units) {
  const std::size_t high = page == utf16be ? 0 : 1;
  std::size_t count = 0;
  for (; bytes.size() >= 2 && (count < piece_size || IS_HIGH_SURROGATE(units[count - 1])) &&
         count < units.size();
       bytes.remove_prefix(2)) {
    units[count++] = static_cast<wchar_t>(static_cast<unsigned char>(bytes[high]) << 8 |
                                          static_cast<unsigned char>(bytes[1 - high]));
  }
  return static_cast<int>(count);
}

int take_lines(std::string_view& bytes, UINT page, List<wchar_t>& units) {
  const std::string_view piece = head(bytes, units.size());
  bytes.remove_prefix(piece.size());
  return MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, piece.data(),
                             static_cast<int>(piece.size()), units.begin(),
                             static_cast<int>(units.size()));
}

}  // namespace

Conversion convert_to_utf8(const char* encoding, std::string_view bytes, std::span<char> out,
                           const Heap& heap) {
  const UINT page = page_of(encoding);
  if (page == 0) {
    return {Conversion::End::unknown_encoding};
  }
  const bool is_utf16 = page == utf16le || page == utf16be;
  List<wchar_t> units(heap);
  std::size_t size = 0;
  while (!bytes.empty()) {
    const std::size_t to_line_end = head(bytes, bytes.find_first_of("\r\n", piece_size)).size();
    if (!units.resize(is_utf16 ? piece_size + 1 : to_line_end)) {
      return {Conversion::End::no_memory};
    }
    const int count = is_utf16 ? take_utf16(bytes, page, units) : take_lines(bytes, page, units);
    const auto write = [&](std::span<char> to) {
      return static_cast<std::size_t>(
          WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, units.begin(), count, to.data(),
                              static_cast<int>(to.size()), nullptr, nullptr));
    };
    const std::size_t needed = count != 0 ? write({}) : 0;
    if (needed == 0) {
      return {Conversion::End::failed};
    }
    if (size + needed <= out.size()) {
      write(out.subspan(size, needed));
    }
    size += needed;
  }
  return {Conversion::End::whole, size};
}

}  // namespace reckon::importer

#endif

#include "base/code_page.hpp"

namespace reckon {
namespace {

constexpr std::array<CodePage, 11> pages{{
#include "base/code_pages.inc"
}};

}  // namespace

const CodePage* find_code_page(std::string_view name) {
  for (const CodePage& page : pages) {
    if (same_ignoring_case(name, page.name)) {
      return &page;
    }
  }
  return nullptr;
}

const CodePage& windows_1252() {
  static_assert(pages[2].name == "windows-1252");
  return pages[2];
}

bool write_from_windows_1252(Writer& out, std::string_view text) {
  for (const char c : text) {
    const char32_t code_point = windows_1252().code_point(c);
    if (code_point == 0) {
      return false;
    }
    std::array<char, 4> bytes{};
    out << std::string_view(bytes.data(), print_utf8(bytes.data(), code_point));
  }
  return true;
}

}  // namespace reckon

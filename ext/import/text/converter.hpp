// The platform's own converter of text to UTF-8. Each platform has its file: converter_iconv.cpp,
// converter_windows.cpp, and packages/wasm/converter.cpp for the browser.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/heap.hpp"

namespace reckon::importer {

struct Conversion {
  enum class End : std::uint8_t {
    whole,
    stopped,  // at bytes that do not fit, and the text is all that came before them
    failed,   // at such bytes, somewhere
    unknown_encoding,
    no_memory
  };

  End end = End::whole;
  std::size_t size = 0;  // of the text. If `out` is smaller, it holds nothing of use.
};

Conversion convert_to_utf8(const char* encoding, std::string_view bytes, std::span<char> out,
                           const Heap& heap);

}  // namespace reckon::importer

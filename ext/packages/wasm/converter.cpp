// The browser's converter, which takes the place of the one in libreckon.a.
#include "import/text/converter.hpp"

// ../browser/browser.mjs has this. It gives the text's size, or -1 for bytes that do not fit, or -2
// for an encoding that it does not know.
extern "C" double reckon_decode(const char* encoding, const char* bytes, std::size_t size,
                                char* out, std::size_t capacity);

namespace reckon::importer {

Conversion convert_to_utf8(const char* encoding, std::string_view bytes, std::span<char> out,
                           const Heap& /*heap*/) {
  const double size = reckon_decode(encoding, bytes.data(), bytes.size(), out.data(), out.size());
  if (size < 0) {
    return {size == -1 ? Conversion::End::failed : Conversion::End::unknown_encoding};
  }
  return {Conversion::End::whole, static_cast<std::size_t>(size)};
}

}  // namespace reckon::importer

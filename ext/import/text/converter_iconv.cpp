#include <iconv.h>

#include <array>
#include <cerrno>
#include <clocale>

#include "base/text.hpp"
#include "base/writer.hpp"
#include "import/text/converter.hpp"

namespace reckon::importer {
namespace {

// As in a browser, these mean Microsoft's wider sets. musl has those only under the plain names.
constexpr std::array<Keyword<const char*>, 2> wider_sets{
    {{"shift_jis", "CP932"}, {"euc-kr", "CP949"}}};

#ifdef __wasi__
// wasi-libc's iconv writes by the program's locale, and garbles the text in any but one of UTF-8.
struct Utf8Locale {
  Utf8Locale() {
    before << std::setlocale(LC_CTYPE, nullptr) << '\0';
    std::setlocale(LC_CTYPE, "C.UTF-8");
  }
  ~Utf8Locale() { std::setlocale(LC_CTYPE, before.text().data()); }

  TextBuffer<64> before;
};
#endif

bool is_open(iconv_t converter) { return reinterpret_cast<std::intptr_t>(converter) != -1; }

iconv_t open_converter(const char* encoding) {
  for (const auto& [name, wider] : wider_sets) {
    if (same_ignoring_case(encoding, name)) {
      if (iconv_t converter = iconv_open("UTF-8", wider); is_open(converter)) {
        return converter;
      }
    }
  }
  return iconv_open("UTF-8", encoding);
}

}  // namespace

Conversion convert_to_utf8(const char* encoding, std::string_view bytes, std::span<char> out,
                           const Heap& /*heap*/) {
#ifdef __wasi__
  const Utf8Locale locale;
#endif
  iconv_t converter = open_converter(encoding);
  if (!is_open(converter)) {
    return {errno == ENOMEM ? Conversion::End::no_memory : Conversion::End::unknown_encoding};
  }
  Conversion done;
  std::array<char, 4096> spare{};  // for what is only counted
  char* in = const_cast<char*>(bytes.data());
  std::size_t in_left = bytes.size();
  for (bool is_flushed = false; !is_flushed && done.end == Conversion::End::whole;) {
    char* next = out.data();
    std::size_t out_left = out.size();
    // With no input, a converter gives up the letter that it held back for an accent.
    is_flushed = in_left == 0;
    const bool has_failed =
        iconv(converter, is_flushed ? nullptr : &in, &in_left, &next, &out_left) == SIZE_MAX;
    done.size += out.size() - out_left;
    out = out.last(out_left);
    if (has_failed && errno == E2BIG) {
      out = spare;
      is_flushed = false;
    } else if (has_failed) {
      done.end = Conversion::End::stopped;
    }
  }
  iconv_close(converter);
  return done;
}

}  // namespace reckon::importer

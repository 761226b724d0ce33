#include "csv/encoding.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "csv/format.hpp"
#include "csv/rows.hpp"

namespace reckon::csv {
namespace {

constexpr std::string_view utf8_mark = "\uFEFF";

constexpr const char* encoding_advice =
    "name its encoding, as in 'encoding=windows-1250', which may be windows-1250 to windows-1257, "
    "iso-8859-1, iso-8859-2 or iso-8859-15, or convert any other to UTF-8 first";

// Old systems fill a file's last block with NUL or Ctrl-Z, before or after its last line end.
std::string_view without_filler(std::string_view text) {
  constexpr std::string_view filler("\0\x1A\r\n", 4);
  return head(text, text.find_last_not_of(filler) + 1);
}

void append(GrowingText& out, char32_t code_point) {
  std::array<char, 4> bytes{};
  out << std::string_view(bytes.data(), print_utf8(bytes.data(), code_point));
}

enum class Utf16 : std::uint8_t { no, low_byte_first, high_byte_first };

Utf16 find_utf16(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    return bytes.front() == '\xFF' ? Utf16::low_byte_first : Utf16::high_byte_first;
  }
  // Digits, separators and line ends have a zero high byte in any language.
  const std::string_view start = head(without_filler(bytes), 1000);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) {
    zeros[i % 2] += static_cast<std::size_t>(start[i] == '\0');
  }
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more < 2 || more <= start.size() / 16 || more <= 4 * fewer) {
    return Utf16::no;
  }
  return zeros[1] > zeros[0] ? Utf16::low_byte_first : Utf16::high_byte_first;
}

Status decode_utf16(std::string_view bytes, Utf16 order, GrowingText& out, Refusal& refuse) {
  const auto take_unit = [&bytes, high = order == Utf16::high_byte_first ? 0U : 1U] {
    const auto unit = static_cast<char32_t>(static_cast<unsigned char>(bytes[high]) << 8 |
                                            static_cast<unsigned char>(bytes[1 - high]));
    bytes.remove_prefix(2);
    return unit;
  };
  bool is_sound = true;
  while (is_sound && bytes.size() >= 2) {
    char32_t code_point = take_unit();
    if (code_point >> 11 == 0xD800 >> 11) {
      const char32_t second = bytes.size() >= 2 ? take_unit() : 0;
      is_sound = code_point < 0xDC00 && second >> 10 == 0xDC00 >> 10;
      code_point = 0x10000 + ((code_point & 0x3FF) << 10 | (second & 0x3FF));
    }
    append(out, code_point);
  }
  RECKON_CHECK(out.status());
  if (!is_sound || !without_filler(bytes).empty()) {
    return refuse("the file is UTF-16, but line {} has half a character: download it again",
                  line_after(out.text()));
  }
  return success;
}

bool is_latin_letter(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return is_letter(c) || (byte >= 0xC0 && byte != 0xD7 && byte != 0xF7);
}

// Other pages have letters there. Apostrophes, dashes and the like do stand inside words.
bool is_sign(char c) {
  constexpr std::u16string_view signs = u"‚„†‡ˆ‰‹˜›¡¢£¤¥¦¨©¬¯±²³¶¸¹¼½¾¿÷";
  return std::ranges::find(signs, windows_1252().code_point(c)) != signs.end();
}

// Where the bytes first show that they are not Windows-1252, or their size.
std::size_t find_foreign_byte(std::string_view bytes) {
  std::size_t high = 0;
  std::size_t in_runs = 0;
  std::size_t first_run = 0;
  std::size_t run = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (is_ascii(bytes[i]) || bytes[i] == '\xA0') {  // No-break spaces pad cells in runs.
      run = 0;
      continue;
    }
    if (i != 0 && i + 1 < bytes.size() && is_latin_letter(bytes[i - 1]) &&
        is_latin_letter(bytes[i + 1]) && is_sign(bytes[i])) {
      return i;
    }
    ++high;
    if (++run >= 4) {
      first_run = in_runs == 0 ? i : first_run;
      in_runs += run == 4 ? 4 : 1;
    }
  }
  return 2 * in_runs > high ? first_run : bytes.size();
}

Status decode_page(std::string_view bytes, const CodePage* stated, GrowingText& out,
                   Refusal& refuse) {
  const CodePage& page = stated != nullptr ? *stated : windows_1252();
  const std::size_t foreign = stated != nullptr ? bytes.size() : find_foreign_byte(bytes);
  std::size_t copied = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (is_ascii(bytes[i])) {
      continue;
    }
    if (i == foreign || page.code_point(bytes[i]) == 0) {
      return refuse("line {} is not {}{}: {}", line_after(head(bytes, i)),
                    stated != nullptr ? "" : "UTF-8 or ", page.name, encoding_advice);
    }
    out << after(head(bytes, i), copied);
    append(out, page.code_point(bytes[i]));
    copied = i + 1;
  }
  return (out << after(bytes, copied)).status();
}

Result<std::string_view> decode_bytes(Content content, const Options& options, GrowingText& decoded,
                                      Refusal& refuse) {
  if (const Utf16 order = find_utf16(content.bytes); order != Utf16::no) {
    RECKON_CHECK(decode_utf16(content.bytes, order, decoded, refuse));
    return without_filler(decoded.text());
  }
  const std::string_view bytes = without_filler(content.bytes);
  const bool must_be_utf8 = options.is_utf8 || bytes.starts_with(utf8_mark);
  const std::size_t sound = sound_size(bytes);
  const bool is_utf8 =
      sound == bytes.size() && (must_be_utf8 || content.is_text || options.page == nullptr);
  if (is_utf8 || bytes.find('\0') != std::string_view::npos) {
    return bytes;  // A NUL is refused in any encoding.
  }
  if (must_be_utf8) {
    return refuse(
        "line {} is not UTF-8, which the file's first bytes or encoding= say that it is: mend that "
        "line, or {}",
        line_after(head(bytes, sound)), encoding_advice);
  }
  RECKON_CHECK(decode_page(bytes, options.page, decoded, refuse));
  return decoded.text();
}

}  // namespace

Result<std::string_view> decode(Content content, const Options& options, GrowingText& decoded,
                                Refusal& refuse) {
  RECKON_CHECK(refuse_other_formats(content.bytes, refuse));
  RECKON_TRY(text, decode_bytes(content, options, decoded, refuse));
  RECKON_CHECK(refuse_other_formats(text, refuse));
  if (const std::size_t nul = text.find('\0'); nul != std::string_view::npos) {
    return refuse("line {} has a NUL byte, so the file is not text: save it as CSV in UTF-8",
                  line_after(head(text, nul)));
  }
  return after(text, text.starts_with(utf8_mark) ? utf8_mark.size() : 0);
}

}  // namespace reckon::csv

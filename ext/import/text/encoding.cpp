#include "import/text/encoding.hpp"

#include <array>

#include "import/text/converter.hpp"
#include "import/text/format.hpp"
#include "import/text/rows.hpp"
#include "read/scanner.hpp"

namespace reckon::importer {
namespace {

using namespace std::string_view_literals;
using End = Conversion::End;

constexpr std::string_view utf8 = "utf-8";

// Old systems fill a file's last block with NUL or Ctrl-Z, before or after its last line end.
constexpr std::string_view filler = "\0\x1A\r\n"sv;

constexpr const char* encoding_advice =
    "name the file's encoding, as in 'encoding=windows-1252', which is what most Western banks "
    "write";

// Gives the encoding that the mark states, or the other if there is none.
std::string_view take_byte_order_mark(std::string_view& bytes, std::string_view other) {
  constexpr std::array<Keyword<std::string_view>, 5> marks{{{"\xEF\xBB\xBF", utf8},
                                                            {"\xFF\xFE\0\0"sv, "utf-32le"},
                                                            {"\0\0\xFE\xFF"sv, "utf-32be"},
                                                            {"\xFF\xFE", "utf-16le"},
                                                            {"\xFE\xFF", "utf-16be"}}};
  for (const auto& [mark, encoding] : marks) {
    if (bytes.starts_with(mark)) {
      bytes.remove_prefix(mark.size());
      return encoding;
    }
  }
  return other;
}

Result<std::string_view> convert(std::string_view bytes, std::string_view encoding,
                                 GrowingText& decoded, Refusal& refuse) {
  TextBuffer<longest_encoding + 1> name;
  name << encoding << '\0';
  // Padding need not keep to the pairs of UTF-16.
  if (Scanner(encoding).take("utf-16") && bytes.size() % 2 != 0 &&
      filler.find(bytes.back()) != std::string_view::npos) {
    bytes.remove_suffix(1);
  }
  // Most text grows less than this. The rest is converted again, once its size is known.
  Conversion done{End::whole, bytes.size() + bytes.size() / 16 + 16};
  while (done.size > decoded.size()) {
    RECKON_TRY(out, decoded.overwrite(done.size));
    done = convert_to_utf8(name.text().data(), bytes, out, decoded.heap());
  }
  decoded.cut_to(done.size);
  switch (done.end) {
    case End::whole:
      return decoded.text();
    case End::stopped:
      return refuse("line {} is not {}: mend it, or {}", line_after(decoded.text()), encoding,
                    encoding_advice);
    case End::failed:
      return refuse("the file is not {}: {}", encoding, encoding_advice);
    case End::unknown_encoding:
      // A slim system may lack even the usual converters.
      return refuse("{} is not an encoding that this system knows: save the file as UTF-8, or {}",
                    Quoted{encoding}, encoding_advice);
    default:
      return no_memory();
  }
}

Status check_text(std::string_view text, Refusal& refuse) {
  const std::size_t valid = valid_size(text);
  if (valid == text.size()) {
    return success;
  }
  if (const std::size_t nul = text.find('\0'); nul != std::string_view::npos) {
    return refuse(
        "line {} has a NUL byte: if the file is UTF-16, add 'encoding=utf-16le', and otherwise "
        "save it as CSV in UTF-8",
        line_after(head(text, nul)));
  }
  return refuse("line {} is not UTF-8: {}", line_after(head(text, valid)), encoding_advice);
}

}  // namespace

Result<FileText> decode(Content content, const Options& options, GrowingText& decoded,
                        Refusal& refuse) {
  RECKON_CHECK(refuse_other_formats(content.bytes, refuse));
  std::string_view text = content.bytes;
  const bool is_named = !options.encoding.empty() && !(content.is_text && is_valid_text(text));
  const std::string_view encoding = take_byte_order_mark(text, is_named ? options.encoding : utf8);
  if (!same_ignoring_case(encoding, utf8)) {
    RECKON_TRY(converted, convert(text, encoding, decoded, refuse));
    text = converted;
  }
  const std::size_t size = text.find_last_not_of(filler) + 1;
  const bool has_last_line_end = text.find_first_of("\r\n", size) != std::string_view::npos;
  text = head(text, size);
  RECKON_CHECK(refuse_other_formats(text, refuse));
  RECKON_CHECK(check_text(text, refuse));
  return FileText{text, has_last_line_end};
}

}  // namespace reckon::importer

// From a file's bytes to its text in UTF-8.
//
// A file is in the encoding that its byte-order mark states, or that the caller names, or else in
// UTF-8. Nothing is guessed.
#pragma once

#include <string_view>

#include "base/list.hpp"
#include "import/options.hpp"

namespace reckon::importer {

struct Content {
  std::string_view bytes;
  bool is_text = false;  // The host has decoded it already.
};

struct FileText {
  std::string_view text;  // with no NUL, and no line end or padding at its end
  bool has_last_line_end = false;
};

// The text is part of the content if that is UTF-8, and otherwise lies in `decoded`.
Result<FileText> decode(Content content, const Options& options, GrowingText& decoded,
                        Refusal& refuse);

}  // namespace reckon::importer

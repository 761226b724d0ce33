// From a file's bytes to its text in UTF-8.
//
// A byte-order mark settles the encoding, and so do the zero bytes of UTF-16. Next comes the
// caller's word, then UTF-8 if the bytes are that. The rest is Windows-1252, unless it reads as no
// language would: a byte is missing from the page, a sign stands between two letters, or most bytes
// above 127 stand in runs of four or more.
#pragma once

#include <string_view>

#include "base/list.hpp"
#include "csv/options.hpp"

namespace reckon::csv {

struct Content {
  std::string_view bytes;
  bool is_text = false;  // The host has decoded it already.
};

// The text is part of the content if that is UTF-8, and otherwise lies in `decoded`. It has no NUL.
Result<std::string_view> decode(Content content, const Options& options, GrowingText& decoded,
                                Refusal& refuse);

}  // namespace reckon::csv

// The second try that every function gives a cell: without the quote that guards it from a
// spreadsheet, and with full-width characters as ASCII.
#pragma once

#include <algorithm>
#include <string_view>

#include "value/cell.hpp"

namespace reckon::importer {

template <class Take>
[[gnu::noinline]] bool take_rewritten(std::string_view text, Take take) {
  TextBuffer<max_text_size> meant;
  return write_as_meant(meant, text) && take(meant.text());
}

// The text is short and not empty. Most cells that come here are prose, which it would not change.
template <class Take>
bool take_as_meant(std::string_view text, Take take) {
  // Full-width characters and direction marks start with one of these bytes.
  const auto may_change = [](char c) { return c == '\xEF' || c == '\xE2' || c == '\xD8'; };
  return (text.front() == '\'' || std::ranges::any_of(text, may_change)) &&
         take_rewritten(text, take);
}

}  // namespace reckon::importer

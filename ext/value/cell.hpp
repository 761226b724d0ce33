// Hands a cell's text to a reader. All of it comes through here, so every function takes an empty
// cell for NULL, and sees through what saving a file does to a cell.
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "base/text.hpp"
#include "base/writer.hpp"
#include "value/input.hpp"

namespace reckon {

// Blank, null, \N, NA or N/A, in any case, or a lone dash. The text is already trimmed.
inline bool is_empty_cell(std::string_view text) {
  const auto is = [text](std::string_view word) { return same_ignoring_case(text, word); };
  return text.size() <= 4 && (text.empty() || is("null") || is("\\N") || is("NA") || is("N/A") ||
                              is("-") || is("\u2013") || is("\u2014") || is("\u2212"));
}

// Writes the cell as it was meant: with full-width characters as ASCII, and without the quotes that
// guard it from a spreadsheet. Returns false if that changes nothing.
bool write_as_meant(Writer& out, std::string_view text);

// What to report for a cell that a reader refused, which may be a fault of its file.
Error refusal_of_cell(std::string_view text, const Error& refusal);

// Fails, with that fault, if text that could not be read looks like several cells of a file.
Status refuse_whole_row(std::string_view text, Fault fault);

// The second try. It is rare, and so out of line.
template <class Reader>
[[gnu::noinline]] auto read_again(std::string_view text, Reader read, const Error& first)
    -> decltype(read(text)) {
  TextBuffer<max_text_size> meant;
  if (!write_as_meant(meant, text)) {
    return refusal_of_cell(text, first);
  }
  const auto value = is_empty_cell(meant.text()) ? missing() : read(meant.text());
  return value ? value : refusal_of_cell(text, value.error());
}

// Where a date, a number or the like is wanted. The result must not borrow from the reader's text.
template <class Reader>
auto read_cell(std::string_view untrimmed, Reader read) {
  const std::string_view text = trim(untrimmed);
  auto value = is_empty_cell(text) ? missing() : read(text);
  if (!value && value.fault() != Fault::missing) [[unlikely]] {
    value = read_again(text, read, value.error());
  }
  return value;
}

}  // namespace reckon

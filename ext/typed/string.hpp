// Hands a STRING's text to a reader, with the doubled quotes of a literal as single ones.
#pragma once

#include <string_view>

#include "typed/value.hpp"
#include "value/cell.hpp"

namespace reckon {

// The result must not borrow from that text.
template <class Reader>
auto read_untrimmed(const Value& value, Reader read) {
  const String& string = *value.as<String>();
  if (!string.quotes_doubled) {
    return read(string.text);
  }
  TextBuffer<max_text_size> plain;
  plain << value;
  return read(plain.text());
}

template <class Reader>
auto read_text(const Value& value, Reader read) {
  return read_untrimmed(value, [&read](std::string_view text) { return read(trim(text)); });
}

template <class Reader>
auto read_cell(const Value& value, Reader read) {
  return read_untrimmed(value, [&read](std::string_view text) { return read_cell(text, read); });
}

}  // namespace reckon

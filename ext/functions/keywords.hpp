// For the options that are words.
#pragma once

#include <initializer_list>
#include <string_view>

#include "typed/string.hpp"

namespace reckon {

// Writes the names in a table's rows as a choice: 'a', 'b' or 'c'.
template <const auto& Rows>
struct OneOfNames {
  friend Writer& operator<<(Writer& out, OneOfNames /*names*/) {
    for (const auto& row : Rows) {
      const char* const before = &row == &Rows.back() ? " or '" : ", '";
      out << (&row == &Rows.front() ? "'" : before) << row.name << '\'';
    }
    return out;
  }
};

// Anything but text is read as an empty word, which no reader accepts.
template <class Reader>
auto read_word(const Value& value, Reader read) {
  return value.as<String>() != nullptr ? read_text(value, read) : read(std::string_view());
}

template <class T, class Rows = std::initializer_list<Keyword<T>>>
Result<T> find_keyword(const Value& value, const Rows& keywords, const Error& refusal) {
  return read_word(value, [&](std::string_view word) -> Result<T> {
    for (const auto& keyword : keywords) {
      if (same_ignoring_case(word, keyword.name)) {
        return keyword.meaning;
      }
    }
    return refusal;
  });
}

}  // namespace reckon

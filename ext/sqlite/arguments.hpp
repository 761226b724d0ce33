// SQLite's values as ours.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "sqlite/api.hpp"
#include "typed/value.hpp"

namespace reckon::sqlite {

// The UTF-8 of a TEXT value. There is none if SQLite had no memory to convert it.
inline std::optional<std::string_view> text_of(sqlite3_value* argument) {
  const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(argument));
  if (text == nullptr) {
    return std::nullopt;
  }
  return std::string_view(text, static_cast<std::size_t>(sqlite3_value_bytes(argument)));
}

// For the fast paths, which decline empty text. It is empty for any other type, too.
inline std::string_view text_or_nothing(sqlite3_value* argument, int type) {
  return type == SQLITE_TEXT ? text_of(argument).value_or("") : "";
}

inline std::string_view text_or_nothing(sqlite3_value* argument) {
  return text_or_nothing(argument, sqlite3_value_type(argument));
}

// Applies the rules that hold for every argument: NULL, blobs, long text and typed literals.
Result<Value> value_of_argument(sqlite3_value* argument);

}  // namespace reckon::sqlite

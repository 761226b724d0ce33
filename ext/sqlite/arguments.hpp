// SQLite's values as ours.
#pragma once

#include <cstddef>

#include "base/result.hpp"
#include "sqlite/api.hpp"
#include "typed/input.hpp"
#include "typed/parameters.hpp"

namespace reckon::sqlite {

inline Input input_of(sqlite3_value* argument, Room& room) {
  const int type = sqlite3_value_type(argument);
  if (type == SQLITE_TEXT) {
    const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(argument));
    if (text == nullptr) [[unlikely]] {
      return {Storage::lost};
    }
    const auto size = static_cast<std::size_t>(sqlite3_value_bytes(argument));
    return {Storage::text, {text, size}, 0, 0, &room};
  }
  if (type == SQLITE_INTEGER) {
    return {Storage::integer, {}, sqlite3_value_int64(argument), 0, &room};
  }
  if (type == SQLITE_FLOAT) {
    return {Storage::real, {}, 0, sqlite3_value_double(argument), &room};
  }
  return type == SQLITE_BLOB ? Input{Storage::blob, {}, sqlite3_value_bytes(argument)} : Input{};
}

template <class T>
[[gnu::noinline]] Error failure_at(Arguments arguments, std::size_t index) {
  Room room;
  return index < arguments.size()
             ? failure_of(input_of(arguments[index], room), As<T>()).about(static_cast<int>(index))
             : Error{};
}

// The failure to report among a call's arguments, or one whose fault is none.
template <class... Parameters>
[[gnu::noinline]] Error failure_among(Arguments arguments) {
  Error failure;
  std::size_t index = 0;
  ((failure = prevailing(failure, failure_at<Parameters>(arguments, index++))), ...);
  return failure;
}

}  // namespace reckon::sqlite

// Our values as SQLite's: integers, reals and text, and nothing else.
#pragma once

#include <concepts>

#include "base/print.hpp"
#include "sqlite/api.hpp"
#include "value/answer.hpp"

namespace reckon::sqlite {

// A NUL ends the text. Given a length instead, SQLite would not know of the NUL, and would
// reallocate the text to add one as soon as anything read it.
inline void copy_to_result(sqlite3_context* context, const char* text) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
  sqlite3_result_text(context, text, -1, SQLITE_TRANSIENT);
}

// Ends a function's call with NULL, SQLITE_NOMEM or the message.
void fail(sqlite3_context* context, Arguments arguments, const Error& error);

template <class T>
void finish(sqlite3_context* context, Arguments arguments, const Result<T>& result) {
  if (!result) [[unlikely]] {
    fail(context, arguments, result.error());
    return;
  }
  if constexpr (std::integral<T>) {
    sqlite3_result_int64(context, *result);
  } else if constexpr (std::floating_point<T>) {
    sqlite3_result_double(context, *result);
  } else {
    std::array<char, print_size<T>> buffer;
    *print(buffer.data(), *result) = '\0';
    copy_to_result(context, buffer.data());
  }
}

inline void finish(sqlite3_context* context, Arguments arguments, const Answer& answer) {
  if (answer.storage() == Storage::text) [[likely]] {
    copy_to_result(context, answer.text().data());
  } else if (answer.storage() == Storage::integer) {
    sqlite3_result_int64(context, answer.integer());
  } else if (answer.storage() == Storage::real) {
    sqlite3_result_double(context, answer.real());
  } else {
    fail(context, arguments, answer.error());
  }
}

}  // namespace reckon::sqlite

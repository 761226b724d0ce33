// Our values as SQLite's: integers, reals and text, and nothing else.
#pragma once

#include <concepts>
#include <string_view>

#include "base/print.hpp"
#include "sqlite/api.hpp"
#include "typed/answer.hpp"
#include "typed/message.hpp"

namespace reckon::sqlite {

// Given a length, SQLite would not know of the NUL, and would reallocate the text to add one for
// the next function or for the program.
inline void set_result(sqlite3_context* context, const char* text) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
  sqlite3_result_text(context, text, -1, SQLITE_TRANSIENT);
}

template <std::signed_integral T>
void set_result(sqlite3_context* context, T number) {
  sqlite3_result_int64(context, number);
}

inline void set_result(sqlite3_context* context, double number) {
  sqlite3_result_double(context, number);
}

template <Printable T>
void set_result(sqlite3_context* context, const T& value) {
  PrintBuffer buffer;
  *print(buffer.data(), value) = '\0';
  set_result(context, buffer.data());
}

void describe(Message& out, std::string_view function, Arguments arguments, const Error& error);

// Ends a function's call with NULL, SQLITE_NOMEM or the message. Its user data is its name.
void fail(sqlite3_context* context, Arguments arguments, Error error);

template <class T>
void finish(sqlite3_context* context, Arguments arguments, const Result<T>& result) {
  if (result) [[likely]] {
    set_result(context, *result);
  } else {
    fail(context, arguments, result.error());
  }
}

inline void finish(sqlite3_context* context, Arguments arguments, const Answer& answer) {
  if (answer.storage() == Storage::text) [[likely]] {
    set_result(context, answer.text().data());
  } else if (answer.storage() == Storage::integer) {
    set_result(context, answer.integer());
  } else if (answer.storage() == Storage::real) {
    set_result(context, answer.real());
  } else {
    fail(context, arguments, answer.error());
  }
}

}  // namespace reckon::sqlite

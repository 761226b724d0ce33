// Our values as SQLite's: integers, reals and text, and nothing else.
#pragma once

#include <concepts>
#include <string_view>

#include "base/print.hpp"
#include "sqlite/api.hpp"
#include "typed/answer.hpp"
#include "typed/message.hpp"

namespace reckon::sqlite {

// How a text result is handed over. Given its length, SQLite does not know of its NUL, and
// reallocates it to add one for any function that reads it. Finding the NUL instead costs a
// twentieth of that, but on every call, so it is for results that nearly always feed another call.
enum class Handover : bool { by_length, for_another_call };

template <Handover How = Handover::by_length>
void set_result(sqlite3_context* context, std::string_view text) {
  const int size = How == Handover::by_length ? static_cast<int>(text.size()) : -1;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
  sqlite3_result_text(context, text.data(), size, SQLITE_TRANSIENT);
}

template <Handover How = Handover::by_length, Printable T>
void set_result(sqlite3_context* context, const T& value) {
  PrintBuffer buffer;
  const std::string_view text = printed(buffer, value);
  if (How == Handover::for_another_call) {
    buffer[text.size()] = '\0';
  }
  set_result<How>(context, text);
}

void describe(Message& out, std::string_view function, Arguments arguments, const Error& error);

// Ends a function's call with NULL, SQLITE_NOMEM or the message. Its user data is its name.
void fail(sqlite3_context* context, Arguments arguments, Error error);

template <Handover How, class T>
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
    set_result<How>(context, *result);
  }
}

template <Handover How>
void finish(sqlite3_context* context, Arguments arguments, const Answer& answer) {
  if (answer.storage() == Storage::text) [[likely]] {
    set_result<How>(context, answer.text());
  } else if (answer.storage() == Storage::integer) {
    sqlite3_result_int64(context, answer.integer());
  } else if (answer.storage() == Storage::real) {
    sqlite3_result_double(context, answer.real());
  } else {
    fail(context, arguments, answer.error());
  }
}

}  // namespace reckon::sqlite

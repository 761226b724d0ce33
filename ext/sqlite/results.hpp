// Our values as SQLite's: integers, reals and text, and nothing else.
#pragma once

#include <concepts>
#include <string_view>

#include "base/print.hpp"
#include "sqlite/api.hpp"
#include "typed/answer.hpp"

namespace reckon::sqlite {

// How a text result is handed over. Given its length, SQLite does not know of its NUL, and
// reallocates it to add one for any function that reads it. Letting SQLite find the NUL costs far
// less, but on every call. It is worth 2 on the benchmark's quarter_start of to_local.
enum class Handover : bool { by_length, with_nul };

// A size of -1 means that a NUL ends the text.
inline void copy_to_result(sqlite3_context* context, const char* text, int size) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
  sqlite3_result_text(context, text, size, SQLITE_TRANSIENT);
}

// Only an Answer and a printed value have an overload, as only their text is sure to have a NUL.
template <Handover How>
void set_result(sqlite3_context* context, const Answer& answer) {
  const std::string_view text = answer.text();
  copy_to_result(context, text.data(),
                 How == Handover::with_nul ? -1 : static_cast<int>(text.size()));
}

template <Handover How = Handover::by_length, Printable T>
void set_result(sqlite3_context* context, const T& value) {
  PrintBuffer buffer;
  const std::size_t size = printed(buffer, value).size();
  buffer[size] = '\0';
  copy_to_result(context, buffer.data(), How == Handover::with_nul ? -1 : static_cast<int>(size));
}

// Ends a function's call with NULL, SQLITE_NOMEM or the message.
void fail(sqlite3_context* context, Arguments arguments, const Error& error);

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
    set_result<How>(context, answer);
  } else if (answer.storage() == Storage::integer) {
    sqlite3_result_int64(context, answer.integer());
  } else if (answer.storage() == Storage::real) {
    sqlite3_result_double(context, answer.real());
  } else {
    fail(context, arguments, answer.error());
  }
}

}  // namespace reckon::sqlite

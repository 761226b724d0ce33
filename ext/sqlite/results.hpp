// Our values as SQLite's: integers, reals and text, and nothing else.
#pragma once

#include <concepts>
#include <string_view>

#include "base/print.hpp"
#include "date/interval_write.hpp"
#include "date/write.hpp"
#include "sqlite/api.hpp"
#include "typed/literal.hpp"
#include "typed/value.hpp"

namespace reckon::sqlite {

inline void set_result(sqlite3_context* context, std::string_view text) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
  sqlite3_result_text(context, text.data(), static_cast<int>(text.size()), SQLITE_TRANSIENT);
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
  set_result(context, printed(buffer, value));
}

void set_result(sqlite3_context* context, const Decimal& number);
void set_result(sqlite3_context* context, const Type& type);
void set_result(sqlite3_context* context, const Literal& literal);
void set_result(sqlite3_context* context, const Value& value);

}  // namespace reckon::sqlite

// The one place where a failure becomes a message: the function, the value and the cause.
//
//   quarters_sub: '2023-02-30' is not a date: February 2023 has 28 days
#pragma once

#include <string_view>

#include "base/error.hpp"
#include "base/writer.hpp"
#include "sqlite/api.hpp"

namespace reckon::sqlite {

using Message = TextBuffer<1024>;

// Always valid UTF-8, whatever the arguments hold.
void write_message(Message& out, std::string_view function, Arguments arguments,
                   const Error& error);

// Ends a function's call with NULL, SQLITE_NOMEM or the message. Its user data is its name.
void fail(sqlite3_context* context, Arguments arguments, const Error& error);

}  // namespace reckon::sqlite

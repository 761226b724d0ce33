// Typed literals carry a declared type through SQLite as plain text, so that it survives views,
// CTEs and tables. People store them, so their spelling never changes.
//
//   DECIMAL(6,1) '123.4'      DATE '2023-07-13'      STRING 'it''s'
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "base/writer.hpp"
#include "typed/value.hpp"

namespace reckon {

// The value that a typed literal declares. Any other text is an undeclared STRING.
Result<Value> value_of_text(std::string_view text);

// A value that cast() made. Its literal is never over max_text_size, so it always reads back.
struct Literal {
  Value value;
};

Writer& operator<<(Writer& out, const Literal& literal);

}  // namespace reckon

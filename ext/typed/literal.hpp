// Typed literals carry a declared type through SQLite as plain text, so that it survives views,
// CTEs and tables. People store them, so their spelling never changes.
//
//   DECIMAL(6,1) '123.4'      DATE '2023-07-13'      STRING 'it''s'
#pragma once

#include "base/result.hpp"
#include "base/writer.hpp"
#include "typed/value.hpp"
#include "value/input.hpp"

namespace reckon {

// Whether value_of could only give an undeclared STRING, so a reader may take the bare text.
inline bool is_bare_text(const Input& input) {
  return input.storage == Storage::text && input.text.size() <= max_text_size &&
         !trim(input.text).ends_with('\'');
}

// Applies the rules that hold for every argument: NULL, blobs, long text and typed literals. Any
// other text is an undeclared STRING.
Result<Value> value_of(const Input& input);

// Its short cut for a DECIMAL as we print it, which needs no rounding: DECIMAL(12,2) '-0.50'.
bool read_printed_decimal(std::string_view text, Value& value);

// A value that cast() made. Its literal is never over max_text_size, so it always reads back.
struct Literal {
  Value value;
};

Writer& operator<<(Writer& out, const Literal& literal);

}  // namespace reckon

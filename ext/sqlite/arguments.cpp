#include "sqlite/arguments.hpp"

#include <cstdint>

#include "typed/literal.hpp"

namespace reckon::sqlite {

Result<Value> value_of_argument(sqlite3_value* argument) {
  switch (sqlite3_value_type(argument)) {
    case SQLITE_NULL:
      return missing();
    case SQLITE_INTEGER:
      return value_of(std::int64_t{sqlite3_value_int64(argument)});
    case SQLITE_FLOAT:
      return value_of(sqlite3_value_double(argument));
    case SQLITE_BLOB:
      return invalid("cannot be read: if it holds text, pass CAST(x AS TEXT)");
    default:
      break;
  }
  const std::optional<std::string_view> text = text_of(argument);
  return text ? value_of_text(*text) : no_memory();
}

}  // namespace reckon::sqlite

#include "sqlite/message.hpp"

#include "base/text.hpp"
#include "decimal/real.hpp"
#include "sqlite/arguments.hpp"

namespace reckon::sqlite {
namespace {

constexpr std::size_t most_quoted_bytes = 60;

// Control characters and broken UTF-8 are shown as \xNN.
void write_quoted(Writer& out, std::string_view text) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  out << '\'';
  const std::size_t limit = out.text().size() + most_quoted_bytes;
  while (!text.empty() && out.text().size() < limit) {
    const auto byte = static_cast<unsigned char>(text.front());
    const std::size_t size = byte < ' ' || byte == 0x7F ? 0 : character_size(text);
    if (size == 0) {
      out << "\\x" << hex[byte / 16] << hex[byte % 16];
    } else {
      out << head(text, size);
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  out << (text.empty() ? "'" : "...'");
}

void write_argument(Writer& out, sqlite3_value* argument) {
  switch (sqlite3_value_type(argument)) {
    case SQLITE_INTEGER:
      out << sqlite3_value_int64(argument);
      break;
    case SQLITE_FLOAT:
      out << Real{sqlite3_value_double(argument)};
      break;
    case SQLITE_BLOB:
      out << "a " << sqlite3_value_bytes(argument) << "-byte blob";
      break;
    default:  // It has been read as text already, so this needs no memory.
      write_quoted(out, text_of(argument).value_or(""));
  }
}

}  // namespace

void write_message(Message& out, std::string_view function, Arguments arguments,
                   const Error& error) {
  out << function << ": ";
  if (error.subject != Error::whole_call) {
    write_argument(out, arguments[static_cast<std::size_t>(error.subject)]);
    out << ' ';
  } else {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      write_argument(out, arguments[i]);
      out << (i + 1 < arguments.size() ? ", " : ": ");
    }
  }
  out << error;
}

void fail(sqlite3_context* context, Arguments arguments, const Error& error) {
  if (error.fault == Fault::missing) {
    return;  // A result is NULL until it is set.
  }
  if (error.fault == Fault::no_memory) {
    sqlite3_result_error_nomem(context);
    return;
  }
  Message message;
  write_message(message, static_cast<const char*>(sqlite3_user_data(context)), arguments, error);
  sqlite3_result_error(context, message.text().data(), static_cast<int>(message.text().size()));
}

}  // namespace reckon::sqlite

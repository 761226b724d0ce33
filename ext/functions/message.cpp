#include "functions/message.hpp"

#include "base/text.hpp"
#include "decimal/real.hpp"

namespace reckon {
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

void write_argument(Writer& out, const Input& argument) {
  switch (argument.storage) {
    case Storage::null:
      out << "NULL";
      break;
    case Storage::integer:
      out << argument.integer;
      break;
    case Storage::real:
      out << Real{argument.real};
      break;
    case Storage::blob:
      out << "a " << argument.integer << "-byte blob";
      break;
    default:
      write_quoted(out, argument.text);
  }
}

}  // namespace

void write_message(Message& out, std::string_view function, std::span<const Input> arguments,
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

}  // namespace reckon

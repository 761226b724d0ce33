#include "functions/message.hpp"

#include "base/text.hpp"
#include "decimal/real.hpp"

namespace reckon {
namespace {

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

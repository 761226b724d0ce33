#include "sqlite/results.hpp"

#include "functions/message.hpp"
#include "sqlite/arguments.hpp"

namespace reckon::sqlite {

void fail(sqlite3_context* context, Arguments arguments, const Error& error) {
  if (error.fault == Fault::missing) {
    return;  // A result is NULL until it is set.
  }
  if (error.fault == Fault::no_memory) {
    sqlite3_result_error_nomem(context);
    return;
  }
  Message message;
  write_message(message, function_of(context).name, Inputs(arguments).all(), error);
  sqlite3_result_error(context, message.text().data(), static_cast<int>(message.text().size()));
}

}  // namespace reckon::sqlite

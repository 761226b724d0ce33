#include "sqlite/results.hpp"

#include <algorithm>
#include <array>

#include "sqlite/arguments.hpp"

namespace reckon::sqlite {

void describe(Message& out, std::string_view function, Arguments arguments, const Error& error) {
  std::array<Input, most_arguments> inputs;
  Room unused;
  std::transform(arguments.begin(), arguments.end(), inputs.begin(),
                 [&unused](sqlite3_value* argument) { return input_of(argument, unused); });
  write_message(out, function, {inputs.data(), arguments.size()}, error);
}

void fail(sqlite3_context* context, Arguments arguments, Error error) {
  if (error.fault == Fault::missing) {
    return;  // A result is NULL until it is set.
  }
  if (error.fault == Fault::no_memory) {
    sqlite3_result_error_nomem(context);
    return;
  }
  Message message;
  describe(message, static_cast<const char*>(sqlite3_user_data(context)), arguments, error);
  sqlite3_result_error(context, message.text().data(), static_cast<int>(message.text().size()));
}

}  // namespace reckon::sqlite

#include "functions/parameter.hpp"

#include "typed/string.hpp"

namespace reckon {

bool is_empty(const Input& input) {
  const Result<Value> value = value_of(input);
  const auto read_nothing = [](std::string_view /*text*/) { return Status(unrecognised("")); };
  const Fault fault = value && value->as<String>() != nullptr
                          ? read_cell(*value, read_nothing).fault()
                          : value.fault();
  return fault == Fault::missing;
}

Error failure_to_report(const Error& first, const Error& second) {
  const bool second_wins = first.fault == Fault::none || second.fault == Fault::no_memory ||
                           (second.fault == Fault::missing && first.fault != Fault::no_memory);
  return second_wins ? second : first;
}

}  // namespace reckon

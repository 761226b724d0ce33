// SQLite's values as ours.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "base/flatten.hpp"
#include "functions/argument.hpp"
#include "functions/definition.hpp"
#include "sqlite/constants.hpp"
#include "sqlite/registry.hpp"

namespace reckon::sqlite {

inline Input input_of(sqlite3_value* argument, DecimalBuffer& buffer) {
  const int type = sqlite3_value_type(argument);
  if (type == SQLITE_TEXT) {
    const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(argument));
    if (text == nullptr) [[unlikely]] {
      return {Storage::lost};
    }
    const auto size = static_cast<std::size_t>(sqlite3_value_bytes(argument));
    return {Storage::text, {text, size}, 0, 0, &buffer};
  }
  if (type == SQLITE_INTEGER) {
    return {Storage::integer, {}, sqlite3_value_int64(argument), 0, &buffer};
  }
  if (type == SQLITE_FLOAT) {
    return {Storage::real, {}, 0, sqlite3_value_double(argument), &buffer};
  }
  return type == SQLITE_BLOB ? Input{Storage::blob, {}, sqlite3_value_bytes(argument)} : Input{};
}

// All of a call's arguments at once.
class Inputs {
 public:
  explicit Inputs(Arguments arguments) {
    for (sqlite3_value* argument : arguments) {
      inputs_[size_] = input_of(argument, buffers_[size_]);
      ++size_;
    }
  }

  [[nodiscard]] std::span<const Input> all() const { return {inputs_.data(), size_}; }

 private:
  std::array<DecimalBuffer, most_arguments> buffers_;
  std::array<Input, most_arguments> inputs_;
  std::size_t size_ = 0;
};

// A scalar's argument, which is fetched only if it has to be.
struct Argument {
  sqlite3_context* context;
  int index;
  sqlite3_value* value;
  DecimalBuffer& buffer;

  [[nodiscard]] Input input() const { return input_of(value, buffer); }
  [[nodiscard]] OptionCache& options() const { return function_of(context).shared->options; }
  bool find_constant(auto& found) const { return find_attached(context, index, found); }
  void count_use(auto& kept) const { attach_if_often_used(context, index, kept); }
  void keep_if_constant(const auto& read) const { attach(context, index, read, nullptr); }
};

// One copy serves all functions.
template <class T>
[[gnu::noinline]] RECKON_FLATTEN Fault read_shared(sqlite3_context* context, int index,
                                                   sqlite3_value* value, DecimalBuffer& buffer,
                                                   T& parameter) {
  const Argument argument{context, index, value, buffer};
  if constexpr (IsInlined<T>) {
    return read_past_short_cut(argument, heap, parameter).fault();
  } else {
    return read_argument(argument, heap, parameter).fault();
  }
}

// Sets the parameter, which starts with its default value, or says what kind of failure there is.
template <class T>
Fault read_parameter(sqlite3_context* context, int index, sqlite3_value* value,
                     DecimalBuffer& buffer, T& parameter) {
  if constexpr (IsInlined<T>) {
    if (Parameter<T>::short_cut(input_of(value, buffer), parameter)) [[likely]] {
      return Fault::none;
    }
    T in_memory{};  // so that the parameter itself can stay in registers
    const Fault fault = read_shared(context, index, value, buffer, in_memory);
    parameter = in_memory;
    return fault;
  } else {
    return read_shared(context, index, value, buffer, parameter);
  }
}

}  // namespace reckon::sqlite

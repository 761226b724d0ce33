// SQLite's values as ours.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "functions/definition.hpp"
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

// For an argument that neither a short cut nor the cache knows.
template <class T>
[[gnu::noinline]] Result<T> read_in_full(sqlite3_context* context, const Input& input) {
  Result<T> value = read_as(input, As<T>());
  if constexpr (Cached<T>) {
    if (value) {
      function_of(context).shared->options.keep(input, *value);
    }
  }
  return value;
}

// Sets the parameter, which starts with its default value, or says what kind of failure there is.
template <class T>
Fault read_argument(sqlite3_context* context, sqlite3_value* argument, DecimalBuffer& buffer,
                    T& parameter) {
  const Input input = input_of(argument, buffer);
  if (read_by_short_cut(input, parameter)) [[likely]] {
    return Fault::none;
  }
  if constexpr (Cached<T>) {
    if (const T* known = function_of(context).shared->options.find<T>(input)) [[likely]] {
      parameter = *known;
      return Fault::none;
    }
  }
  const Result<T> value = read_in_full<T>(context, input);
  parameter = *value;
  return value.fault();
}

// The same, as one copy that every function shares.
template <class T>
[[gnu::noinline, gnu::flatten]] Fault read_shared(sqlite3_context* context, sqlite3_value* argument,
                                                  DecimalBuffer& buffer, T& parameter) {
  return read_argument(context, argument, buffer, parameter);
}

}  // namespace reckon::sqlite

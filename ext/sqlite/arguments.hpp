// SQLite's values as ours.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "functions/clock_text.hpp"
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

// For an argument that no short cut takes, and that is not attached.
template <class T>
[[gnu::noinline]] Result<T> read_in_full(sqlite3_context* context, int index, const Input& input) {
  if constexpr (Cached<T>) {
    OptionCache& cache = function_of(context).shared->options;
    if (KeptReading<T>* known = cache.find<T>(input)) {
      count_use(context, index, *known);
      return known->value;
    }
    const Result<T> value = read_as(input, As<T>());
    if (value) {
      cache.keep(input, *value);
    }
    return value;
  } else {
    return read_as(input, As<T>());
  }
}

// These each set the parameter, which starts with its default value, or say what kind of failure
// there is.

template <class T>
Fault read_in_place(sqlite3_context* context, int index, sqlite3_value* argument,
                    DecimalBuffer& buffer, T& parameter) {
  const Input input = input_of(argument, buffer);
  if (read_by_short_cut(input, parameter)) [[likely]] {
    return Fault::none;
  }
  if (const T* constant = std::same_as<T, Value> ? find_attached<T>(context, index) : nullptr) {
    parameter = *constant;
    return Fault::none;
  }
  const Result<T> value = read_in_full<T>(context, index, input);
  parameter = *value;
  return value.fault();
}

template <class T>
[[gnu::noinline, gnu::flatten]] Fault read_shared(sqlite3_context* context, int index,
                                                  sqlite3_value* argument, DecimalBuffer& buffer,
                                                  T& parameter) {
  return read_in_place(context, index, argument, buffer, parameter);
}

// Sharing one copy of a type's reader keeps the file small, so that is the rule. The exceptions
// have next to nothing to read, or are dates. Read in place, a date's unused parts are never
// decoded, which is worth 0.1 on the benchmark's quarter_floor(ts) of nine fraction digits.
template <class T>
Fault read_argument(sqlite3_context* context, int index, sqlite3_value* argument,
                    DecimalBuffer& buffer, T& parameter) {
  if constexpr (std::same_as<T, Unread>) {
    parameter.input = input_of(argument, buffer);
    return parameter.input.storage == Storage::null ? Fault::missing : Fault::none;
  } else if constexpr (OneOf<T, Input, std::int64_t, Multiple, DateTime, DateAndClockText>) {
    return read_in_place(context, index, argument, buffer, parameter);
  } else if (const T* constant = Option<T> ? find_attached<T>(context, index) : nullptr) {
    parameter = *constant;
    return Fault::none;
  } else {
    return read_shared(context, index, argument, buffer, parameter);
  }
}

}  // namespace reckon::sqlite

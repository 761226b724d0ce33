// Makes a SQL function of a plain C++ function. Reading the arguments, NULL, the error message and
// setting the result are all done here, once.
#pragma once

#include <cstddef>
#include <tuple>

#include "base/flatten.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {

// One argument is bad, but another may be NULL, which wins.
template <class Parameters>
[[gnu::noinline, gnu::cold]] void refuse(sqlite3_context* context, Arguments arguments,
                                         Fault fault) {
  fail(context, arguments,
       fault == Fault::no_memory
           ? no_memory()
           : failure_among(Inputs(arguments).all(), std::type_identity<Parameters>()));
}

template <class T>
T default_value() {
  return T{};
}

// Braces would zero its kilobytes on every call. That is worth 0.35 on the benchmark's str_to_date.
template <IsLong T>
T default_value() {
  T value;
  return value;
}

// Finds the first `Left` parameters, and then calls the body. It goes from the last to the first,
// so that a date is not held in registers across SQLite's calls for the arguments after it.
template <auto Body, std::size_t Arity, std::size_t Left>
void read_and_call(sqlite3_context* context, sqlite3_value** values, const auto&... later) {
  if constexpr (Left == 0) {
    finish(context, {values, Arity}, Body(later...));
  } else {
    constexpr std::size_t index = Left - 1;
    using T = std::tuple_element_t<index, ParametersOf<Body>>;
    if constexpr (std::same_as<T, OwnUnit>) {
      read_and_call<Body, Arity, index>(context, values, T{function_of(context).unit}, later...);
    } else if constexpr (index >= Arity) {
      read_and_call<Body, Arity, index>(context, values, T{}, later...);
    } else {
      DecimalBuffer buffer;
      T value = default_value<T>();
      if (const Fault fault = read_parameter(context, index, values[index], buffer, value);
          fault == Fault::none) [[likely]] {
        read_and_call<Body, Arity, index>(context, values, value, later...);
      } else if (fault != Fault::missing) {
        refuse<ParametersOf<Body>>(context, {values, Arity}, fault);
      }
    }
  }
}

// Flattened, the call is one straight run of code in which the unit and the defaults are constants.
// That is worth 0.4 on the benchmark's quarter_floor(ts).
template <auto Body, std::size_t Arity>
RECKON_FLATTEN void scalar(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  read_and_call<Body, Arity, std::tuple_size_v<ParametersOf<Body>>>(context, values);
}

template <class State>
void variadic(sqlite3_context* context, int count, sqlite3_value** values) {
  const Arguments arguments(values, static_cast<std::size_t>(count));
  State state;
  for (sqlite3_value*& argument : arguments) {
    DecimalBuffer buffer;
    if (const Status status = state.add(input_of(argument, buffer)); !status) {
      fail(context, {&argument, 1}, status.error());
      return;
    }
  }
  finish(context, arguments.size() <= most_arguments ? arguments : Arguments(), state.result());
}

}  // namespace reckon::sqlite

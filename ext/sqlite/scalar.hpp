// Makes a SQL function of a plain C++ function. Reading the arguments, NULL, the error message and
// setting the result are all done here, once.
#pragma once

#include <array>
#include <cstddef>
#include <tuple>

#include "sqlite/arguments.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {

// One argument is bad, but a later one may be NULL, which wins.
template <class Parameters>
[[gnu::noinline, gnu::cold]] void refuse(sqlite3_context* context, Arguments arguments,
                                         Fault fault) {
  fail(context, arguments,
       fault == Fault::no_memory ? no_memory()
                                 : failure_among(Inputs(arguments).all(), As<Parameters>()));
}

// The parameters come with their defaults, and the first `Arity` of them are read in turn.
template <auto Body, Handover How, std::size_t Arity, class... Parameters>
void read_and_call(sqlite3_context* context, sqlite3_value** values, Parameters... parameters) {
  std::array<DecimalBuffer, Arity> buffers;
  std::size_t index = 0;
  Fault fault = Fault::none;
  [[maybe_unused]] const auto read_next = [&]<class T>(T& parameter) {
    if constexpr (std::same_as<T, OwnUnit>) {
      parameter.unit = function_of(context).unit;
    } else if (index < Arity && fault == Fault::none) {
      fault =
          read_argument(context, static_cast<int>(index), values[index], buffers[index], parameter);
    }
    ++index;
  };
  (read_next(parameters), ...);
  if (fault == Fault::none) [[likely]] {
    finish<How>(context, {values, Arity}, Body(parameters...));
  } else if (fault != Fault::missing) {
    refuse<ParametersOf<Body>>(context, {values, Arity}, fault);
  }
}

// Flattened, the call is one straight run of code in which the unit and the defaults are constants.
// That is worth 0.4 on the benchmark's quarter_floor(ts).
template <auto Body, Handover How, std::size_t Arity>
[[gnu::flatten]] void scalar(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  std::apply(
      [=](auto... defaults) { read_and_call<Body, How, Arity>(context, values, defaults...); },
      ParametersOf<Body>{});
}

}  // namespace reckon::sqlite

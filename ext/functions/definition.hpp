// How a SQL function is defined. Its body is a plain C++ function from the types in parameters.hpp
// to a Result or an Answer. Each file of functions ends with a list of definitions, which it hands
// to the host's adapter one by one:
//
//   add(Scalar<to_utc, 2, 3>{"to_utc"});
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <type_traits>

#include "functions/parameters.hpp"

namespace reckon {

inline constexpr std::size_t most_arguments = 5;

// Only a function whose results never change may stand in an index or a generated column.
enum class Results : bool { never_change, may_change };

template <class Returned, class... Parameters>
std::tuple<std::decay_t<Parameters>...> parameters_of(Returned (*body)(Parameters...));

template <auto Body>
using ParametersOf = decltype(parameters_of(Body));

// Whether a call can give that many of these parameters, and leave out the rest.
template <class... Parameters>
constexpr bool can_take(std::size_t arity, As<std::tuple<Parameters...>> /*parameters*/) {
  const std::array<bool, sizeof...(Parameters)> can_give{!std::same_as<Parameters, OwnUnit>...};
  const std::array<bool, sizeof...(Parameters)> can_omit{Omittable<Parameters>...};
  bool fits = arity <= std::min(can_give.size(), most_arguments);
  for (std::size_t i = 0; i != can_give.size(); ++i) {
    fits = fits && (i < arity ? can_give[i] : can_omit[i]);
  }
  return fits;
}

template <class... Parameters>
constexpr bool has_own_unit(As<std::tuple<Parameters...>> /*parameters*/) {
  return OneOf<OwnUnit, Parameters...>;
}

template <auto Body, std::size_t... Arity>
concept Serves = sizeof...(Arity) > 0 && (can_take(Arity, As<ParametersOf<Body>>()) && ...);

template <auto Body, std::size_t... Arity>
concept Takes = Serves<Body, Arity...> && !has_own_unit(As<ParametersOf<Body>>());

template <auto Body, std::size_t... Arity>
concept TakesAndHasUnit = Serves<Body, Arity...> && has_own_unit(As<ParametersOf<Body>>());

template <auto Body, std::size_t... Arity>
requires Takes<Body, Arity...>
struct Scalar {
  const char* name;
  Results results = Results::never_change;
};

// A scalar whose body ends with an OwnUnit.
template <auto Body, std::size_t... Arity>
requires TakesAndHasUnit<Body, Arity...>
struct ScalarOfUnit {
  const char* name;
  const Unit* unit;
};

// A scalar whose text nearly always feeds another function, as in quarter(to_local(x, zone)).
template <auto Body, std::size_t... Arity>
requires Takes<Body, Arity...>
struct InnerScalar {
  const char* name;
  Results results = Results::never_change;
};

// An aggregate that is a window function too. A group's State starts as zeroed memory, and has:
//
//   Status add(int weight, const Heap&, const Input&...)   1 adds a row, and -1 takes it out again
//   result() const                                          a Result or an Answer
//   void release(const Heap&) const
template <class State, std::size_t... Arity>
requires std::is_trivial_v<State>
struct Window {
  const char* name;
};

// Text of any length that ends with a NUL. Whoever is given it must release it.
struct HeapText {
  char* text = nullptr;
};

// An aggregate that only gains rows. In place of result() its State has, to be called once:
//
//   Result<HeapText> take_result(const Heap&)
template <class State, std::size_t Arity>
requires std::is_trivial_v<State>
struct Aggregate {
  const char* name;
};

template <auto Compare>
struct Collation {
  const char* name;
};

}  // namespace reckon

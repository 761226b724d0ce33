// How a SQL function is defined. Its body is a plain C++ function from parameter types
// (parameter.hpp) to a Result or an Answer. Each file of functions ends with a list of definitions,
// which it hands to the host's adapter one by one:
//
//   add(Scalar<to_utc, 2, 3>{"to_utc"});
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <type_traits>

#include "functions/parameter.hpp"

namespace reckon {

inline constexpr std::size_t most_arguments = 7;

// Only a function whose results never change may stand in an index or a generated column.
enum class Results : bool { never_change, may_change };

template <class Returned, class... Parameters>
std::tuple<std::decay_t<Parameters>...> parameters_of(Returned (*body)(Parameters...));

template <auto Body>
using ParametersOf = decltype(parameters_of(Body));

// Whether a call can give that many of these parameters, and leave out the rest.
template <class... Parameters>
constexpr bool can_take(std::size_t arity,
                        std::type_identity<std::tuple<Parameters...>> /*parameters*/) {
  const std::array<bool, sizeof...(Parameters)> can_give{!std::same_as<Parameters, OwnUnit>...};
  const std::array<bool, sizeof...(Parameters)> can_omit{IsOmittable<Parameters>...};
  bool fits = arity <= std::min(can_give.size(), most_arguments);
  for (std::size_t i = 0; i != can_give.size(); ++i) {
    fits = fits && (i < arity ? can_give[i] : can_omit[i]);
  }
  return fits;
}

template <class... Parameters>
constexpr bool has_own_unit(std::type_identity<std::tuple<Parameters...>> /*parameters*/) {
  return (std::same_as<Parameters, OwnUnit> || ...);
}

template <auto Body, std::size_t... Arity>
concept Takes = sizeof...(Arity) > 0 &&
                (can_take(Arity, std::type_identity<ParametersOf<Body>>()) && ...);

template <auto Body>
concept HasOwnUnit = has_own_unit(std::type_identity<ParametersOf<Body>>());

// It is given a unit exactly if its body ends with an OwnUnit.
template <auto Body, std::size_t... Arity>
requires Takes<Body, Arity...>
struct Scalar {
  explicit Scalar(const char* sql_name,
                  Results kind = Results::never_change) requires(!HasOwnUnit<Body>)
      : name(sql_name), results(kind) {}
  Scalar(const char* sql_name, const Unit* own) requires HasOwnUnit<Body> : name(sql_name),
                                                                            unit(own) {}

  const char* name;
  Results results = Results::never_change;
  const Unit* unit = nullptr;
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

// An aggregate that only gains rows. In place of result() its State has, to be called once:
//
//   Result<HeapText> take_result(const Heap&)
template <class State, std::size_t... Arity>
requires std::is_trivial_v<State>
struct Aggregate {
  const char* name;
};

// A scalar of any number of arguments. Its State is given each in turn, NULL too, and has:
//
//   Status add(const Input&)
//   result() const
template <class State>
struct Variadic {
  const char* name;
};

template <auto Compare>
struct Collation {
  const char* name;
};

}  // namespace reckon

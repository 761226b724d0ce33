// How a type becomes a parameter of SQL functions. Its specialisation of Parameter says all that
// there is to say about it:
//
//   template <>
//   struct Parameter<Scale> : Option, Omittable {
//     static Result<Scale> read(const Value& value);   // or from an Input
//   };
//
// A type that may change from row to row has a short cut for its usual spellings. That is given the
// default value, and returns false to leave the argument to read():
//
//     static bool short_cut(const Input& input, Number& number);
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <tuple>
#include <type_traits>

#include "base/result.hpp"
#include "typed/literal.hpp"
#include "value/input.hpp"

namespace reckon {

template <class T>
struct Parameter;

// Nearly always the same on every row, so what was read from one is remembered.
struct Option {
  // A type that can point into its argument says when it does.
  static constexpr bool borrows(const auto& /*value*/) { return false; }
};

// An option that may be too long for the cache. The host is then asked to keep it, if it is
// constant.
struct LongOption : Option {};

// Its default value is what a call means by leaving it out.
struct Omittable {};

// Its short cut is compiled into each function, where otherwise they share one copy to keep the
// file small. It is for a type that has next to nothing to read, and for dates, whose unused parts
// are then never decoded. That is worth 0.1 on the benchmark's quarter_floor(ts) of nine fraction
// digits.
struct Inlined {};

template <class T>
concept IsInlined = std::derived_from<Parameter<T>, Inlined>;

template <class T>
concept IsOption = std::derived_from<Parameter<T>, Option>;

template <class T>
concept IsLong = std::derived_from<Parameter<T>, LongOption>;

template <class T>
concept IsOmittable = std::derived_from<Parameter<T>, Omittable>;

template <class T>
concept HasShortCut = requires(const Input& input, T& parameter) {
  Parameter<T>::short_cut(input, parameter);
};

template <class T>
Result<T> read_as(const Input& input) {
  static_assert(IsOption<T> || HasShortCut<T>, "it would be read in full on every row");
  if constexpr (requires { Parameter<T>::read(input); }) {
    return Parameter<T>::read(input);
  } else {
    RECKON_TRY(value, value_of(input));
    return Parameter<T>::read(value);
  }
}

// Whether it is NULL or an empty cell.
bool is_empty(const Input& input);

// As a parameter, an Input is text in which a blank is not NULL.
template <>
struct Parameter<Input> : Inlined {
  static bool short_cut(const Input& input, Input& same) {
    same = input;
    return input.storage != Storage::null;
  }
  static Result<Input> read(const Input& input) {
    return input.storage == Storage::null ? missing() : Result<Input>(input);
  }
};

// A value that the function reads itself, because a later argument says how.
struct Unread {
  Input input;
};

template <>
struct Parameter<Unread> : Inlined {
  static bool short_cut(const Input& input, Unread& unread) {
    return Parameter<Input>::short_cut(input, unread.input);
  }
  static Result<Unread> read(const Input& input) {
    return is_empty(input) ? missing() : Result<Unread>(Unread{input});
  }
};

// The unit in the function's own name. It is no argument, so it stands last. Through it one body
// serves a whole family, where a template would make a copy for each unit.
struct OwnUnit {
  const Unit* unit = nullptr;
};

template <>
struct Parameter<OwnUnit> : Omittable {};

// NULL wins over an error, and otherwise the first does.
Error failure_to_report(const Error& first, const Error& second);

template <class T>
Error failure_at(std::span<const Input> arguments, std::size_t index) {
  if constexpr (!std::same_as<T, OwnUnit>) {
    if (index < arguments.size()) {
      return read_as<T>(arguments[index]).error().about(static_cast<int>(index));
    }
  }
  return {};
}

// The failure to report among a call's arguments, or one whose fault is none.
template <class... Parameters>
Error failure_among([[maybe_unused]] std::span<const Input> arguments,
                    std::type_identity<std::tuple<Parameters...>> /*parameters*/) {
  Error failure;
  std::size_t index = 0;
  ((failure = failure_to_report(failure, failure_at<Parameters>(arguments, index++))), ...);
  return failure;
}

}  // namespace reckon

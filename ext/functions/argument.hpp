// How every function and table reads an argument: by its short cut, as a constant that the host has
// kept, from the connection's cache, or in full.
#pragma once

#include "functions/option_cache.hpp"

namespace reckon {

// One that has been fetched already. A host may bring a class of its own with the same members.
struct GivenArgument {
  const Input& given;
  OptionCache& cache;

  [[nodiscard]] const Input& input() const { return given; }
  [[nodiscard]] OptionCache& options() const { return cache; }
  static bool find_constant(auto& /*value*/) { return false; }
  static void count_use(auto& /*kept*/) {}
  static void keep_if_constant(const auto& /*value*/) {}
};

// For a caller that has tried the short cut itself.
template <class T, class Argument>
Status read_past_short_cut(const Argument& argument, const Heap& heap, T& value) {
  if constexpr (IsOption<T>) {
    if (argument.find_constant(value)) [[likely]] {
      return success;
    }
  }
  const Input input = argument.input();
  OptionCache& options = argument.options();
  if constexpr (IsOption<T>) {
    if (KeptReading<T>* known = options.find<T>(input)) {
      argument.count_use(*known);
      value = known->value;
      return success;
    }
  }
  RECKON_CHECK(options.read_and_keep(input, heap, value));
  if constexpr (IsLong<T>) {
    if (input.text.size() > longest_kept_option) {
      argument.keep_if_constant(value);
    }
  }
  return success;
}

// `value` starts as the default one.
template <class T, class Argument>
Status read_argument(const Argument& argument, const Heap& heap, T& value) {
  if constexpr (HasShortCut<T>) {
    if (Parameter<T>::short_cut(argument.input(), value)) [[likely]] {
      return success;
    }
  }
  return read_past_short_cut(argument, heap, value);
}

}  // namespace reckon

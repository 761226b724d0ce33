// Copies a small struct one field at a time. GCC would store the fields of a new value and then
// load them sixteen bytes at once, and the processor waits some twenty cycles for each such load.
#pragma once

#include <type_traits>

namespace reckon {

struct AnyField {
  template <class T>
  operator T() const;
};

template <class T, class... Fields>
constexpr int field_count() {
  if constexpr (requires { T{Fields{}..., AnyField{}}; }) {
    return field_count<T, Fields..., AnyField>();
  } else {
    return sizeof...(Fields);
  }
}

// A class may have an overload of its own. Any other that is not a plain struct is copied whole.
template <class T>
constexpr T by_fields(const T& value) {
  constexpr int count = [] {
    if constexpr (std::is_aggregate_v<T>) {
      return field_count<T>();
    }
    return 0;
  }();
  if constexpr (count == 2) {
    const auto& [a, b] = value;
    return {by_fields(a), by_fields(b)};
  } else if constexpr (count == 3) {
    const auto& [a, b, c] = value;
    return {by_fields(a), by_fields(b), by_fields(c)};
  } else if constexpr (count == 4) {
    const auto& [a, b, c, d] = value;
    return {by_fields(a), by_fields(b), by_fields(c), by_fields(d)};
  } else if constexpr (count == 5) {
    const auto& [a, b, c, d, e] = value;
    return {by_fields(a), by_fields(b), by_fields(c), by_fields(d), by_fields(e)};
  } else {
    return value;
  }
}

}  // namespace reckon

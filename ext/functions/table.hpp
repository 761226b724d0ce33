// How a table-valued function is defined. Its body takes the same parameter types as a scalar's.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <tuple>

#include "date/buckets.hpp"
#include "functions/definition.hpp"

namespace reckon {

struct Table {
  // Which columns it has, and which arguments.
  enum class Shape : std::uint8_t { period_buckets, date_buckets };

  const char* name;
  Shape shape;
  Result<Buckets> (*open)(std::span<const Input> arguments);
  const char* default_option;  // what leaving out the last argument means
};

// Reads every argument, and calls the body if they are all sound.
template <auto Body>
Result<Buckets> open_with(std::span<const Input> arguments) {
  Error failure;
  std::size_t index = 0;
  const auto read_next = [&]<class T>(T& parameter) {
    if (index < arguments.size()) {
      const Result<T> value = read_as(arguments[index], As<T>());
      failure = failure_to_report(failure, value.error().about(static_cast<int>(index++)));
      parameter = *value;
    }
  };
  ParametersOf<Body> parameters;
  std::apply([&](auto&... each) { (read_next(each), ...); }, parameters);
  return failure.fault == Fault::none ? std::apply(Body, parameters) : failure;
}

}  // namespace reckon

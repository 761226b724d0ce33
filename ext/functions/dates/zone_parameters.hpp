// What the time zone functions take.
#pragma once

#include <cstdint>

#include "functions/parameter.hpp"
#include "zone/zone.hpp"

namespace reckon {

template <>
struct Parameter<Zone> : Option {
  static Result<Zone> read(const Value& value);
};

// Which instant is meant by a clock time that was skipped or repeated.
enum class ClockRule : std::uint8_t {
  error,
  earlier,
  later,
  compatible,  // by the offset before the change
  first,       // the first instant when the clock shows that time or a later one
};

template <>
struct Parameter<ClockRule> : Option, Omittable {
  static Result<ClockRule> read(const Value& value);
};

}  // namespace reckon

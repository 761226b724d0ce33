// Skips the buckets that a query's comparison would reject. The host still makes the comparison, so
// this need only never drop a bucket that it would keep.
#pragma once

#include <cstdint>

#include "base/result.hpp"
#include "date/buckets.hpp"
#include "typed/input.hpp"

namespace reckon {

enum class Bound : std::uint8_t { least_start, greatest_start, start, label };

// Text is compared byte by byte.
Status narrow(Buckets& buckets, Bound bound, const Input& value);

}  // namespace reckon

// Skips the buckets that a query's comparison would reject. The host still makes the comparison, so
// this need only never drop a bucket that it would keep.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "base/result.hpp"
#include "date/buckets.hpp"
#include "functions/reports/table.hpp"
#include "value/input.hpp"

namespace reckon {

// An end is `stop` or `as_of`, which are no earlier than the start and no later than the stop.
enum class Bound : std::uint8_t {
  start,
  label,
  stop,
  as_of,
  least_start,
  least_end,
  greatest_start
};

inline constexpr std::size_t bound_count = 7;

// Of a column with a value, which it may also equal.
enum class Comparison : std::uint8_t { equal, above, below, other };

// The column is not a hidden one.
std::optional<Bound> bound_on(const TableShape& shape, int column, Comparison comparison);

// Text is compared byte by byte.
Status narrow(Buckets& buckets, Bound bound, const Input& value);

}  // namespace reckon

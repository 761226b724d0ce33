#include "date/duration.hpp"

namespace reckon {
namespace {

// Long division in binary, for a length that is not negative.
Duration remainder_by_doubling(Duration length, Duration step) {
  Duration multiple = step;
  while (multiple + multiple <= length) {
    multiple = multiple + multiple;
  }
  while (length >= step) {
    if (length >= multiple) {
      length = length - multiple;
    }
    multiple = Duration::of(multiple.seconds / 2,
                            (multiple.seconds % 2 * nanos_per_second + multiple.nanos) / 2);
  }
  return length;
}

}  // namespace

Duration fractional_mod(Duration length, Duration step) {
  // Below 9 seconds, the step's nanoseconds times 10^9 fit 64 bits.
  if (step.seconds < 9) {
    const std::int64_t step_nanos = step.ticks(1);
    const std::int64_t rest = floor_mod(length.seconds, step_nanos) * nanos_per_second;
    return Duration::of(0, (rest + length.nanos) % step_nanos);
  }
  const Duration rest = remainder_by_doubling(length.abs(), step);
  return length.is_negative() && rest != Duration{} ? step - rest : rest;
}

}  // namespace reckon

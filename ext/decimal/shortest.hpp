// Finds the shortest decimal that reads back as a double, and of several the nearest.
#pragma once

#include <cstdint>

namespace reckon {

// digits * 10^exponent
struct Scientific {
  std::int64_t digits = 0;
  int exponent = 0;
};

// The double is finite and above zero.
Scientific shortest_digits(double value);

}  // namespace reckon

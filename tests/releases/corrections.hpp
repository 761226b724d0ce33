// The kinds of call whose value has been corrected since the latest release.
#pragma once

#include <string>
#include <vector>

#include "releases/operands.hpp"

namespace reckon::test {

// An answer is its storage class and its text, such as "text 2023-07-01", or "error " and why.
struct Difference {
  std::string function;
  std::vector<Operand> arguments;
  std::string released;
  std::string now;
};

struct Correction {
  const char* kind;
  bool (*covers)(const Difference& difference);
};

extern const std::vector<Correction> corrections;

// The names that have gone since then.
inline constexpr const char* removed_names = "(year|quarter|month|week)_totals";

}  // namespace reckon::test

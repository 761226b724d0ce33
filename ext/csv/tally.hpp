// How many dates and amounts a row holds, whatever its columns turn out to be.
#pragma once

#include <cstddef>
#include <span>

#include "csv/rows.hpp"

namespace reckon::csv {

// Enough to find the separator and the first entry. Blank rows do not count.
inline constexpr std::size_t sample_rows = 1000;

struct Tally {
  std::size_t filled = 0;
  std::size_t dates = 0;
  std::size_t amounts = 0;  // that are no dates
  std::size_t years = 0;    // among the amounts

  [[nodiscard]] bool has_values() const { return dates + amounts != 0; }
  // Years may be the names of columns.
  [[nodiscard]] bool is_names() const { return dates == 0 && amounts == years; }
};

Tally tally_of(std::span<const Cell> cells);

}  // namespace reckon::csv

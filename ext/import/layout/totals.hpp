// Whether a row sums up the entries above it, or starts another table.
#pragma once

#include <span>

#include "import/columns/evidence.hpp"
#include "import/text/rows.hpp"

namespace reckon::importer {

// The entries that have been seen so far.
struct EntriesAbove {
  std::span<const Evidence> columns;
  std::size_t count = 0;
};

// It is if a column of reals, or every number column that it fills, holds the sum of the entries.
// Those must be two or more, or a pending twin of the only credit would pass for a total.
// `is_in_sums` says that the row has itself been counted among them.
bool is_total(const Row& row, EntriesAbove entries, bool is_in_sums);

// A row of another width need not have its sums under their columns.
bool is_shifted_total(const Row& row, EntriesAbove entries);

// It has words under all of two or more columns of dates and amounts, as far as it reaches.
bool names_the_values(const Row& row, EntriesAbove entries);

bool has_word_for_total(const Row& row);

}  // namespace reckon::importer

// The days on which to store the rows that call themselves an opening or a closing balance.
#pragma once

#include <optional>
#include <span>

#include "import/bank/columns/sample.hpp"

namespace reckon::importer {

// Days are day numbers here.
struct BalanceRow {
  Example row;
  Label label;
  Cell caption;
  SmallDecimal figure;
  std::optional<int> day;    // its own at first, and then that on which it is stored
  std::optional<int> above;  // of the nearest entry in the file
  std::optional<int> below{};
  bool is_stored = true;
};

// Of all the entries.
struct EntryDays {
  int first = INT32_MAX;
  int last = INT32_MIN;
  std::size_t rises = 0;  // from one entry to the next
  std::size_t falls = 0;
};

// An opening balance goes on the day before the entries that follow it. A closing one stays on its
// day, unless nothing else would show that it comes after that day's entries. One with no date
// below the last entry may be of a later day, so it is not stored.
void place_balance_rows(std::span<BalanceRow> rows, EntryDays entries, bool has_running_balance);

}  // namespace reckon::importer

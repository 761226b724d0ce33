// Opens a table without SQLite, and reads every column of its first rows.
#pragma once

#include <cstdlib>
#include <deque>
#include <initializer_list>
#include <vector>

#include "functions/reports/table.hpp"
#include "fuzz/fuzz.hpp"

namespace reckon::test {

inline constexpr Heap heap{std::malloc, std::free};

// Calls `check_row` with the table and each of those buckets.
template <class Rows, class CheckRow = void (*)(const Rows&, const Buckets&)>
void check_table(
    std::initializer_list<std::string_view> texts,
    CheckRow check_row = [](const Rows&, const Buckets&) {}) {
  std::deque<TextArgument> owners;
  std::vector<Input> arguments;
  for (const std::string_view text : texts) {
    arguments.push_back(owners.emplace_back(text).input());
  }
  OptionCache options;
  Rows rows;
  Result<Buckets> buckets = rows.open({Period::year, arguments, false, options, heap});
  for (int row = 0; accepted(buckets) && !buckets->at_end() && row < 4; ++row, buckets->advance()) {
    for (int column = 0; column < Rows::shape.columns; ++column) {
      accepted(rows.column(column, *buckets));
    }
    check_row(rows, *buckets);
  }
  if constexpr (requires { rows.release(heap); }) {
    rows.release(heap);
  }
  options.release(heap);
}

}  // namespace reckon::test

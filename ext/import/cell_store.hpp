// From the cells of an entry to the values that a table stores, by their columns.
#pragma once

#include <span>

#include "import/plan.hpp"
#include "import/records.hpp"

namespace reckon::importer {

class CellStore {
 public:
  explicit CellStore(const Plan& plan) : plan_(plan), undoubled_(plan.heap) {}

  // Returns false for a cell that its column cannot read, which is stored as it is written, and for
  // a possible code that the table makes a number.
  bool store(const Row& row, std::size_t place, const Column& column, Stored& value);

  // Comes after a row's cells, and makes each pair of quotes in them one.
  Status finish(const Row& row, std::span<Stored> values) {
    return std::exchange(has_quotes_, false) ? undouble(row, values) : success;
  }

 private:
  Status undouble(const Row& row, std::span<Stored> values);

  const Plan& plan_;
  bool has_quotes_ = false;
  GrowingText undoubled_;
};

// Two stray quotes, such as ditto marks, make a valid cell of the rows between them. It shows as a
// further line with as many separators as a row has, and a date where a row has it.
bool has_hidden_entry(const Row& row, const Plan& plan);

}  // namespace reckon::importer

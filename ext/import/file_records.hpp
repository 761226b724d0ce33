// A file's entries as values, by its plan.
#pragma once

#include <span>

#include "import/plan.hpp"
#include "import/stored.hpp"
#include "import/summary.hpp"

namespace reckon::importer {

class Entries {
 public:
  // If there is a summary, it is told of each row that is left out or doubtful.
  Entries(const Plan& plan, Summary* summary);

  // Gives a value for each column. It must be called once for each of the plan's entries. The
  // values last until the next call.
  Status next(std::span<Stored> values);

  // Passes the rows below the last entry.
  void finish();

  // Of the latest entry.
  [[nodiscard]] std::size_t line() const { return row_.line; }

 private:
  void find_entry();
  bool is_left_out();
  bool store(const Cell& cell, const Column& column, Stored& value) const;
  Status undouble(std::span<Stored> values);
  [[nodiscard]] bool has_hidden_entry() const;

  const Plan& plan_;
  Summary* summary_;
  Rows rows_;
  Row row_;
  std::size_t totals_passed_ = 0;
  GrowingText undoubled_;
};

}  // namespace reckon::importer

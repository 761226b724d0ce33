// A dated row with no amount is left out, unless its money may stand in a column that was not taken
// for the amounts: one whose heading names a side, or one that is filled only where they are not.
#pragma once

#include "import/bank/bank_file.hpp"
#include "import/bank/columns/reading.hpp"

namespace reckon::importer {

class StrayMoney {
 public:
  StrayMoney(const BankFile& file, const Reading& reading) : file_(file), reading_(reading) {}

  // Must come first.
  Status find_columns();

  // Takes such a row.
  Status check(const Row& row, Refusal& refuse) const;

 private:
  [[nodiscard]] bool is_net_total(SmallDecimal amount) const;

  const BankFile& file_;
  const Reading& reading_;
  List<std::size_t> columns_{file_.plan.heap};
};

}  // namespace reckon::importer

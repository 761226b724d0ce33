// A file's entries as values, by its plan.
#pragma once

#include <span>

#include "import/cell_store.hpp"
#include "import/plan.hpp"
#include "import/records.hpp"
#include "import/summary.hpp"

namespace reckon::importer {

class FileRecords final : public Records {
 public:
  // The list is told of each doubtful row that is read.
  FileRecords(const Plan& plan, ListedLines& doubtful);

  void restart() override;
  Result<std::size_t> next(std::span<Stored> values) override;

 private:
  [[nodiscard]] bool is_undated_money() const;

  const Plan& plan_;
  ListedLines& doubtful_;
  Entries entries_;
  Row row_;
  CellStore store_;
};

}  // namespace reckon::importer

// A file, with all that is known of it before its columns have parts.
#pragma once

#include "import/bank/columns/sample.hpp"
#include "import/bank/hints.hpp"
#include "import/plan.hpp"

namespace reckon::importer {

struct BankFile {
  const Plan& plan;
  const Hints& hints;
  const Sample& sample;

  [[nodiscard]] std::string_view name(std::size_t column) const {
    return plan.columns[column].name;
  }
  [[nodiscard]] OptionText option(BankOption::Kind kind, std::size_t column,
                                  std::optional<Cell> value = {}) const {
    return {kind, name(column), value};
  }
};

}  // namespace reckon::importer

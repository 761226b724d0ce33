// What an import tells its caller, as JSON on one line.
//
//   {"added":5,"columns":["date","amount"],"left_out":{"1":"Account 1234"}}
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include "base/list.hpp"
#include "import/columns/column.hpp"
#include "import/refusal.hpp"

namespace reckon::importer {

// It keeps those with the lowest lines, in order.
struct ListedLines {
  std::array<Example, 50> first;
  std::size_t count = 0;

  void add(const Example& row);
};

// What import_bank adds.
struct BankSummary {
  std::string_view read_as;  // options, each with a NUL after it
  bool is_checked = false;
  std::size_t skipped = 0;
};

struct Summary {
  std::size_t added = 0;
  std::size_t repeated = 0;
  ListedLines left_out{};
  ListedLines doubtful{};
  std::optional<BankSummary> bank{};
};

void write_summary(GrowingText& out, const Summary& summary, std::span<const Column> columns);

}  // namespace reckon::importer

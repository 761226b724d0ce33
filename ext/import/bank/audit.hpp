// The pass over every row by one reading. It sets the bank's balances against the entries, and
// gathers what the questions need.
#pragma once

#include "import/bank/balance_rows.hpp"
#include "import/bank/entry.hpp"
#include "import/bank/sign_questions.hpp"

namespace reckon::importer {

struct Findings {
  explicit Findings(const Heap& heap) : balance_rows(heap), values(heap) {}

  struct Counts {
    std::size_t entries = 0;
    std::size_t entries_with_balance = 0;
    std::size_t records = 0;
    std::size_t balances = 0;  // that were set against the entries
    std::size_t skipped = 0;
    ListedLines left_out;
    Signs signs;
    std::array<std::optional<SmallDecimal>, 2> sums{SmallDecimal{}, SmallDecimal{}};  // by term
    EntryDays days;
    std::array<Example, 2> currencies;  // an amount in each of two
    std::size_t column_of_second_currency = 0;
    std::array<std::optional<Entries>, 2> ends;  // from which the top and the bottom entry are read
    std::array<int, 2> days_of_ends{};
    FewValues sides;
  };

  Counts counts;
  List<BalanceRow> balance_rows;
  List<FewValues> values;  // of each column of text, among the entries

  [[nodiscard]] bool is_checked() const { return counts.balances >= 2; }
  [[nodiscard]] bool is_every_entry_checked() const {
    return is_checked() && counts.entries_with_balance == counts.entries;
  }
};

// It starts the findings anew. If only the balances disagree, the fault is Fault::ambiguous, since
// another reading may do.
Status audit(const BankFile& file, const Reading& reading, Findings& findings, Refusal& refuse);

}  // namespace reckon::importer

// The pass over every row, which decides once what each row is, and gathers the entries' evidence.
//
//   Account 1234          title, as is all above the header
//   Date;Text;Amount      header
//   Card payments         left out: words above the first entry
//   13.01.2024;a;5,00     entry: it has a date
//   Date;Text;Amount      left out: the header again
//   ;Fee;-1,00            entry: a dated row follows
//   15.01.2024;b;2,00     entry, unless it is the last, holds the others' sum and says "total"
//   ;Sum;6,00             total: it is below the last dated row, and holds the sum
//   Thank you             left out: it is below the last dated row, and has no amount
//
// An entry with too many cells is an error, and so is a second table.
#pragma once

#include <span>

#include "import/columns/date_cache.hpp"
#include "import/columns/evidence.hpp"
#include "import/layout/layout.hpp"
#include "import/layout/widths.hpp"
#include "import/summary.hpp"

namespace reckon::importer {

struct RowRoles {
  explicit RowRoles(const Heap& heap) : entry_lines(heap), totals(heap) {}

  List<Lines> entry_lines;  // Every row that starts in one of these ranges is an entry.
  std::size_t entries = 0;
  List<Rows> totals;  // from which each is read next
  ListedLines left_out;
  std::size_t doubtful_total = 0;  // the line of a last entry that holds the sum of the others
};

// What is known of a file before its rows have roles.
struct LaidOutFile {
  FileText file;
  const Layout& layout;
  std::span<const Cell> header;
  DateCache& dates;
};

// The roles and the evidence start as new ones.
Result<Widths> find_roles(const LaidOutFile& file, RowRoles& roles, std::span<Evidence> evidence,
                          Refusal& refuse);

// The entries of a file, in order.
class Entries {
 public:
  Entries(const Layout& layout, const RowRoles& roles)
      : rows_(layout.table), lines_(roles.entry_lines.begin()) {}

  // There must be one more.
  void next(Row& row) {
    do {
      rows_.next(row);
      lines_ += static_cast<int>(row.line > lines_->last);
    } while (row.line < lines_->first);
  }

 private:
  Rows rows_;
  const Lines* lines_;
};

}  // namespace reckon::importer

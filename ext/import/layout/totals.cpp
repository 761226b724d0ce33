#include "import/layout/totals.hpp"

#include <algorithm>

#include "import/bank/words.hpp"
#include "import/columns/kind.hpp"
#include "import/layout/cell_counts.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

// Whether the cell, taken that many times, is the column's sum under a mark that it allows.
bool is_sum(const CellAmount& amount, std::string_view text, const AmountEvidence& column,
            int times) {
  const Readings readings = readings_of(amount, text);
  return std::ranges::any_of(every_mark, [&](DecimalMark mark) {
    const std::optional<SmallDecimal>& reading = readings[index_of(mark)];
    std::optional<SmallDecimal> rest = column.sums[index_of(mark)];
    for (int i = 0; i < times; ++i) {
      rest = rest && reading ? add(*rest, *reading, -1) : std::nullopt;
    }
    return rest && rest->coefficient == 0 &&
           (column.allows(mark) || !column.allows(other_mark(mark)));
  });
}

bool is_word_for_total(const Cell& cell) { return meanings_of(cell.text).has(Meaning::total); }

// By the rows so far, and whatever is wanted of the column.
Holds holds_so_far(const Evidence& column) { return holds_of(column, &column, Wanted::anything); }

bool is_of_numbers(Holds holds) { return holds == Holds::reals || holds == Holds::integers; }

}  // namespace

bool is_total(const Row& row, EntriesAbove entries, bool is_in_sums) {
  const int times = is_in_sums ? 2 : 1;
  std::size_t summed = 0;
  bool has_real_sum = false;
  bool has_other = false;
  for (std::size_t i = 0; i < std::min(row.reach, entries.columns.size()); ++i) {
    const Holds holds = holds_so_far(entries.columns[i]);
    const std::optional<CellAmount> amount = read_cell_amount(row.cells[i].text);
    if (!amount || amount->exact.coefficient == 0 || !is_of_numbers(holds)) {
      continue;
    }
    const AmountEvidence& column = entries.columns[i].amounts;
    const bool is_its_sum = is_sum(*amount, row.cells[i].text, column, times);
    summed += is_its_sum ? column.count - static_cast<std::size_t>(is_in_sums) : 0;
    has_real_sum = has_real_sum || (is_its_sum && holds == Holds::reals);
    has_other = has_other || !is_its_sum;
  }
  return summed >= 2 && entries.count > static_cast<std::size_t>(times) &&
         (has_real_sum || !has_other);
}

bool is_shifted_total(const Row& row, EntriesAbove entries) {
  const auto is_some_sum = [entries](const Cell& cell) {
    const std::optional<CellAmount> amount = read_cell_amount(cell.text);
    return !amount || std::ranges::any_of(entries.columns, [&](const Evidence& column) {
      return column.amounts.count >= 2 && amount->numeral == Numeral::fraction &&
             amount->exact.coefficient != 0 && is_sum(*amount, cell.text, column.amounts, 1);
    });
  };
  return row.width != entries.columns.size() && std::ranges::all_of(row.cells, is_some_sum);
}

bool names_the_values(const Row& row, EntriesAbove entries) {
  std::size_t words = 0;
  for (std::size_t i = 0; i < std::min(row.width, entries.columns.size()); ++i) {
    const Evidence& column = entries.columns[i];
    if (column.is_most(column.dates.count) || is_of_numbers(holds_so_far(column))) {
      if (is_empty_cell(row.cells[i].text) || !count_cells(row.cells.subspan(i, 1)).is_names()) {
        return false;
      }
      ++words;
    }
  }
  return words >= 2;
}

bool has_word_for_total(const Row& row) {
  return std::ranges::any_of(row.cells, is_word_for_total);
}

}  // namespace reckon::importer

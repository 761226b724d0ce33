// What a column's cells show about it. Each cell narrows the orders and marks that fit, and the
// first cell of each kind that a message might need is kept.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "import/columns/cell_amount.hpp"
#include "import/columns/column.hpp"
#include "import/columns/date_cache.hpp"
#include "import/columns/prose.hpp"
#include "import/refusal.hpp"
#include "import/text/rows.hpp"

namespace reckon::importer {

// The years in which a column's dates fall, when they are read in one order.
struct Years {
  int first = 9999;
  int last = 0;
  std::array<bool, 100> short_ones{};  // those written in two digits
};

struct DateEvidence {
  std::size_t count = 0;
  std::size_t numbered = 0;
  std::size_t short_years = 0;
  bool has_time = false;
  bool has_zone = false;
  Example dotted;
  // Each is by order.
  std::array<Example, every_order.size()> misfit;
  std::array<std::size_t, every_order.size()> misfits{};
  // Some misfit would be a date with its day and month swapped, or has a year of four digits.
  std::array<bool, every_order.size()> is_contradicted{};
  std::array<Example, every_order.size()> splits_the_others;  // They read it as different days.
  std::array<Years, every_order.size()> years;

  void add(const CellDate& date, const Example& cell);
};

inline constexpr std::array every_mark{DecimalMark::point, DecimalMark::comma};

constexpr std::size_t index_of(DecimalMark mark) { return mark == DecimalMark::comma ? 1 : 0; }

// Under each mark. There is none for a number that is too large.
using Readings = std::array<std::optional<SmallDecimal>, every_mark.size()>;

Readings readings_of(const CellAmount& amount, std::string_view text);

struct AmountEvidence {
  std::size_t count = 0;
  std::size_t with_side = 0;  // which are not in the count
  std::array<std::size_t, 4> by_numeral{};
  Example code;
  Example long_one;
  bool has_large = false;  // It does not fit 64 bits.
  Word unit = 0;
  Example first_unit;
  Example second_unit;
  std::array<Example, every_mark.size()> needs_mark;
  // By a cell that cannot be a time, as 10.30 can.
  std::array<bool, every_mark.size()> proves_mark{};
  std::array<Example, every_mark.size()> lone;  // by the mark that stands in it
  Readings sums{SmallDecimal{}, SmallDecimal{}};

  void add(const CellAmount& amount, const Example& cell);

  [[nodiscard]] std::size_t count_of(Numeral numeral) const {
    return by_numeral[static_cast<std::size_t>(numeral)];
  }
  // Whether no cell rules that mark out.
  [[nodiscard]] bool allows(DecimalMark mark) const {
    return !needs_mark[index_of(other_mark(mark))];
  }
  [[nodiscard]] const Example& either_lone() const { return lone[0] ? lone[0] : lone[1]; }
};

struct Evidence {
  std::size_t filled = 0;  // cells that are not empty in the manual's sense
  DateEvidence dates;
  AmountEvidence amounts;

  [[nodiscard]] bool is_most(std::size_t count) const { return count != 0 && 2 * count >= filled; }
};

// Adds a row's cells to their columns' evidence.
void add_evidence(const Row& row, std::span<Evidence> columns, DateCache& dates,
                  ProseFilter& prose);

}  // namespace reckon::importer

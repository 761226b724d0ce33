#include "import/layout/row_roles.hpp"

#include <algorithm>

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

bool is_word_for_total(const Cell& cell) {
  const std::string_view text =
      trim(head(cell.text, cell.text.size() - (cell.text.ends_with(':') ? 1 : 0)));
  return same_ignoring_case(text, "grand total") ||
         is_listed(text,
                   "total totals totale subtotal summe gesamt gesamtsumme totaal totalt summa 合计 "
                   "合計 합계 итого");
}

// Such a footer is one sentence, whatever its commas part it into.
bool starts_with_open_quote(const Row& row) {
  const auto first =
      std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.empty(); });
  return first != row.cells.end() && first->text.starts_with('"') &&
         std::ranges::count(row.text, '"') % 2 != 0;
}

class Survey {
 public:
  Survey(Plan& plan, std::span<Evidence> evidence, Refusal& refuse)
      : plan_(plan), layout_(plan.layout), evidence_(evidence), refuse_(refuse) {}

  Status run() {
    Rows rows = layout_.table;
    Row row;
    if (layout_.has_header) {
      rows.next(row);
    }
    // What an undated row is depends on whether a dated one follows, so it is read again then.
    Rows undated = rows;
    bool has_undated = false;
    for (Rows start = rows; rows.next(row); start = rows) {
      const std::optional<CellDate> date = date_at(row, layout_.date_column.value_or(SIZE_MAX));
      if (!date) {
        undated = has_undated ? undated : start;
        has_undated = true;
        continue;
      }
      if (has_undated) {
        RECKON_CHECK(take_undated(undated, row.line));
        has_undated = false;
        Rows(start).next(row);
      }
      RECKON_CHECK(keep(row, start, date));
    }
    if (has_undated) {
      const bool is_tail = plan_.entries != 0 && has_amounts();
      RECKON_CHECK(is_tail ? take_tail(undated) : take_undated(undated, SIZE_MAX));
    }
    if (plan_.entries != 0 && last_entry_.next(row) && is_total(row, true)) {
      const bool is_named =
          plan_.named_total == 0 && std::ranges::any_of(row.cells, is_word_for_total);
      (is_named ? plan_.named_total : plan_.doubtful_total) = row.line;
    }
    plan_.short_row.breaks_a_habit = writes_empty_last_cells_;
    plan_.short_row.row = short_rows_ == 1 ? plan_.short_row.row : Example{};
    return padded_ && 2 * of_exact_width_ > plan_.entries ? refuse_width(padded_, padded_width_)
                                                          : Status(success);
  }

 private:
  [[nodiscard]] std::optional<CellDate> date_at(const Row& row, std::size_t column) const {
    return read_cell_date(row.text_at(column), plan_.stated_order);
  }

  // `date` is that of the column which dates the entries.
  Status keep(const Row& row, const Rows& start, const std::optional<CellDate>& date) {
    if (row.line == plan_.named_total) {
      return success;
    }
    if (row.reach > layout_.width) {
      return refuse_width({row.line, row.text}, row.width);
    }
    // A file's closing lines are often padded to another width. One that is kept is doubtful.
    if (row.width > layout_.width && !padded_ && row.line < plan_.tail_line) {
      padded_ = {row.line, row.text};
      padded_width_ = row.width;
    }
    of_exact_width_ += static_cast<std::size_t>(row.width == layout_.width);
    writes_empty_last_cells_ =
        writes_empty_last_cells_ || (row.width >= layout_.width && row.reach < layout_.width);
    if (row.width < layout_.width && ++short_rows_ == 1) {
      note_short_row(row);
    }
    ++plan_.entries;
    last_entry_ = start;
    for (std::size_t i = 0; i < row.reach; ++i) {
      evidence_[i].add({row.line, row.cells[i].text},
                       i == layout_.date_column ? date : date_at(row, i));
    }
    return success;
  }

  void note_short_row(const Row& row) {
    // A closing line has words where an entry that was cut would have its date.
    if (row.line >= plan_.tail_line && layout_.date_column < row.width) {
      return;
    }
    const std::string_view file = plan_.file.text;
    plan_.short_row = {{row.line, row.text},
                       row.width,
                       row.cells.back().text,
                       count_cells(row.cells).amounts != 0,
                       !plan_.file.has_last_line_end && row.text.end() == file.end()};
  }

  // Those from there to that line, on which an entry starts.
  Status take_undated(Rows rows, std::size_t next_line) {
    Row row;
    // A second table's title may be too wide, but that is not the cause to name.
    for (Rows ahead = rows; next_line != SIZE_MAX && ahead.next(row) && row.line < next_line;) {
      if (is_second_header(row)) {
        return refuse_second_table(row.line);
      }
    }
    for (Rows start = rows; rows.next(row) && row.line < next_line; start = rows) {
      if (!plan_.repeats_header(row) &&
          (row.line >= layout_.first_entry_line || count_cells(row.cells).has_values())) {
        RECKON_CHECK(keep(row, start, std::nullopt));
      }
    }
    return success;
  }

  Status take_tail(Rows rows) {
    std::size_t second_header = 0;
    Row row;
    for (Rows start = rows; rows.next(row); start = rows) {
      plan_.tail_line = std::min(plan_.tail_line, row.line);
      const CellCounts counts = count_cells(row.cells);
      if (counts.amounts == 0 || plan_.repeats_header(row)) {
        second_header = is_second_header(row) ? row.line : second_header;
      } else if (is_total(row, false) || is_shifted_total(row) || starts_with_open_quote(row)) {
        RECKON_CHECK(plan_.totals.push(row.line));
      } else if (second_header != 0 && counts.dates != 0) {
        return refuse_second_table(second_header);
      } else {
        RECKON_CHECK(keep(row, start, std::nullopt));
      }
    }
    return success;
  }

  // By the rows so far, and whatever is wanted of the column.
  [[nodiscard]] Holds holds_at(std::size_t column) const {
    const Evidence& evidence = evidence_[column];
    return holds_of(evidence, &evidence, Wanted::anything);
  }

  [[nodiscard]] bool has_amounts() const {
    return std::ranges::any_of(evidence_, [](const Evidence& column) {
      return column.is_most(column.amounts.count + column.amounts.with_side);
    });
  }

  // It has words under all of two or more columns of dates and amounts, as far as it reaches.
  [[nodiscard]] bool is_second_header(const Row& row) const {
    std::size_t words = 0;
    for (std::size_t i = 0; i < std::min(row.width, evidence_.size()); ++i) {
      const Evidence& column = evidence_[i];
      const Holds holds = holds_at(i);
      if (column.is_most(column.dates.count) || holds == Holds::reals || holds == Holds::integers) {
        if (is_empty_cell(row.cells[i].text) || !count_cells(row.cells.subspan(i, 1)).is_names()) {
          return false;
        }
        ++words;
      }
    }
    return words >= 2 && !plan_.repeats_header(row);
  }

  // It is if a column of reals, or every number column that it fills, holds the sum of the entries
  // above. Those must be two or more, or a pending twin of the only credit would pass for a total.
  [[nodiscard]] bool is_total(const Row& row, bool is_in_sums) const {
    const int times = is_in_sums ? 2 : 1;
    std::size_t summed = 0;
    bool has_real_sum = false;
    bool has_other = false;
    for (std::size_t i = 0; i < std::min(row.reach, evidence_.size()); ++i) {
      const Holds holds = holds_at(i);
      const std::optional<CellAmount> amount = read_cell_amount(row.cells[i].text);
      if (!amount || amount->exact.coefficient == 0 ||
          (holds != Holds::reals && holds != Holds::integers)) {
        continue;
      }
      const AmountEvidence& column = evidence_[i].amounts;
      const bool is_its_sum = is_sum(*amount, row.cells[i].text, column, times);
      summed += is_its_sum ? column.count - static_cast<std::size_t>(is_in_sums) : 0;
      has_real_sum = has_real_sum || (is_its_sum && holds == Holds::reals);
      has_other = has_other || !is_its_sum;
    }
    return summed >= 2 && plan_.entries > static_cast<std::size_t>(times) &&
           (has_real_sum || !has_other);
  }

  // A row of another width need not have its sums under their columns.
  [[nodiscard]] bool is_shifted_total(const Row& row) const {
    const auto is_some_sum = [this](const Cell& cell) {
      const std::optional<CellAmount> amount = read_cell_amount(cell.text);
      return !amount || std::ranges::any_of(evidence_, [&](const Evidence& column) {
        return column.amounts.count >= 2 && amount->numeral == Numeral::fraction &&
               amount->exact.coefficient != 0 && is_sum(*amount, cell.text, column.amounts, 1);
      });
    };
    return row.width != layout_.width && std::ranges::all_of(row.cells, is_some_sum);
  }

  Error refuse_width(const Example& row, std::size_t width) {
    return refuse_(
        "line {} has {} cells, but the table that starts on line {} has {}: if a cell of {} holds "
        "the separator, put it in quotes; if the separator is not {}, give separator=; if the "
        "table starts or ends elsewhere, give lines=, as in 'lines=5-120'",
        row.line, width, layout_.first_line, layout_.width, Quoted{row.text},
        layout_.table.separator() == "\t" ? Quoted{"tab"} : Quoted{layout_.table.separator()});
  }

  Error refuse_second_table(std::size_t line) {
    return refuse_(
        "a second table seems to start on line {}: load each by itself, with 'lines={}-{}' and "
        "'lines={}-'",
        line, layout_.first_line, line - 1, line);
  }

  Plan& plan_;
  const Layout& layout_;
  std::span<Evidence> evidence_;
  Refusal& refuse_;
  Rows last_entry_;
  std::size_t of_exact_width_ = 0;
  std::size_t short_rows_ = 0;
  bool writes_empty_last_cells_ = false;
  Example padded_;  // the first row with blank cells past the table's width
  std::size_t padded_width_ = 0;
};

}  // namespace

Status survey(Plan& plan, std::span<Evidence> evidence, Refusal& refuse) {
  RECKON_CHECK(Survey(plan, evidence, refuse).run());
  if (plan.named_total == 0) {
    return success;
  }
  // Only the end shows that a row is the total, and it must be no evidence.
  std::ranges::fill(evidence, Evidence{});
  plan.entries = 0;
  plan.totals.clear();
  plan.short_row = {};
  return Survey(plan, evidence, refuse).run();
}

}  // namespace reckon::importer

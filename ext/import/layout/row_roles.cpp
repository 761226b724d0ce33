#include "import/layout/row_roles.hpp"

#include <algorithm>

#include "import/layout/cell_counts.hpp"
#include "import/layout/totals.hpp"

namespace reckon::importer {
namespace {

// Such a footer is one sentence, whatever its commas part it into.
bool starts_with_open_quote(const Row& row) {
  const auto first =
      std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.empty(); });
  return first != row.cells.end() && first->text.starts_with('"') &&
         std::ranges::count(row.text, '"') % 2 != 0;
}

class RolePass {
 public:
  // `named_total` is the line of a total that looks like an entry, or 0.
  RolePass(const LaidOutFile& file, RowRoles& roles, std::span<Evidence> evidence,
           std::size_t named_total, Refusal& refuse)
      : file_(file),
        layout_(file.layout),
        roles_(roles),
        evidence_(evidence),
        named_total_(named_total),
        refuse_(refuse),
        widths_(file.layout, file.file) {}

  Result<Widths> run() {
    Rows rows = past_header();
    Row row;
    // What an undated row is depends on whether a dated one follows, so it is read again then.
    std::optional<Rows> undated;
    for (Rows start = rows; rows.next(row); start = rows) {
      if (!is_dated(row)) {
        undated = undated.value_or(start);
        continue;
      }
      if (undated) {
        RECKON_CHECK(take_undated(*std::exchange(undated, std::nullopt), row.line));
        Rows(start).next(row);
      }
      RECKON_CHECK(take_entry(row, start));
    }
    if (undated) {
      const bool is_tail = roles_.entries != 0 && has_amounts();
      RECKON_CHECK(is_tail ? take_tail(*undated) : take_undated(*undated, SIZE_MAX));
    }
    RECKON_CHECK(widths_.check_padding(roles_.entries, refuse_));
    return widths_;
  }

  // Reads the last entry, and says whether it holds the sum of the others.
  bool ends_with_sum(Row& row) {
    return roles_.entries != 0 && last_entry_.next(row) && is_total(row, so_far(), true);
  }

 private:
  [[nodiscard]] EntriesAbove so_far() const { return {evidence_, roles_.entries}; }

  [[nodiscard]] bool is_dated(const Row& row) const {
    return layout_.date_column && file_.dates.read(row.text_at(*layout_.date_column)) != nullptr;
  }

  [[nodiscard]] bool repeats_header(const Row& row) const {
    return row.reach == file_.header.size() &&
           std::ranges::equal(file_.header, row.cells.first(row.reach), {}, &Cell::text,
                              &Cell::text);
  }

  [[nodiscard]] bool is_second_header(const Row& row) const {
    return names_the_values(row, so_far()) && !repeats_header(row);
  }

  [[nodiscard]] bool has_amounts() const {
    return std::ranges::any_of(evidence_, [](const Evidence& column) {
      return column.is_most(column.amounts.count + column.amounts.with_side);
    });
  }

  Rows past_header() {
    Row row;
    for (Rows title = layout_.title; title.next(row) && row.line < layout_.first_line;) {
      leave_out(row);
    }
    Rows rows = layout_.table;
    if (layout_.has_header) {
      rows.next(row);
    }
    return rows;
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
      if (repeats_header(row) ||
          (row.line < layout_.first_entry_line && !count_cells(row.cells).has_values())) {
        leave_out(row);
      } else {
        RECKON_CHECK(take_entry(row, start));
      }
    }
    return success;
  }

  // The rows below the last dated one.
  Status take_tail(Rows rows) {
    is_in_tail_ = true;
    std::size_t second_header = 0;
    Row row;
    for (Rows start = rows; rows.next(row); start = rows) {
      const CellCounts counts = count_cells(row.cells);
      if (counts.amounts == 0 || repeats_header(row)) {
        second_header = is_second_header(row) ? row.line : second_header;
        leave_out(row);
      } else if (is_total(row, so_far(), false)) {
        RECKON_CHECK(take_total(row, start));
      } else if (is_shifted_total(row, so_far()) || starts_with_open_quote(row)) {
        leave_out(row);
      } else if (second_header != 0 && counts.dates != 0) {
        return refuse_second_table(second_header);
      } else {
        RECKON_CHECK(take_entry(row, start));
      }
    }
    return success;
  }

  // `start` is from where the row was read.
  Status take_entry(const Row& row, const Rows& start) {
    if (row.line == named_total_) {
      return take_total(row, start);
    }
    RECKON_CHECK(widths_.add(row, is_in_tail_, refuse_));
    if (!std::exchange(follows_entry_, true)) {
      RECKON_CHECK(roles_.entry_lines.push({row.line}));
    }
    roles_.entry_lines.end()[-1].last = row.line;
    ++roles_.entries;
    last_entry_ = start;
    add_evidence(row, evidence_, file_.dates, prose_);
    return success;
  }

  Status take_total(const Row& row, const Rows& start) {
    leave_out(row);
    return roles_.totals.push(start);
  }

  void leave_out(const Row& row) {
    roles_.left_out.add({row.line, row.text});
    follows_entry_ = false;
  }

  Error refuse_second_table(std::size_t line) {
    return refuse_(
        "a second table seems to start on line {}: load each by itself, with 'lines={}-{}' and "
        "'lines={}-'",
        line, layout_.first_line, line - 1, line);
  }

  const LaidOutFile& file_;
  const Layout& layout_;
  RowRoles& roles_;
  std::span<Evidence> evidence_;
  std::size_t named_total_;
  Refusal& refuse_;
  Widths widths_;
  ProseFilter prose_;
  Rows last_entry_;
  bool follows_entry_ = false;
  bool is_in_tail_ = false;
};

}  // namespace

Result<Widths> find_roles(const LaidOutFile& file, RowRoles& roles, std::span<Evidence> evidence,
                          Refusal& refuse) {
  // Only the end shows that a dated row is the total. It must be no evidence, so all starts again.
  for (std::size_t named_total = 0;;) {
    RolePass pass(file, roles, evidence, named_total, refuse);
    RECKON_TRY(widths, pass.run());
    Row last;
    const bool is_sum = pass.ends_with_sum(last);
    if (!is_sum || named_total != 0 || !has_word_for_total(last)) {
      roles.doubtful_total = is_sum ? last.line : 0;
      return widths;
    }
    named_total = last.line;
    std::ranges::fill(evidence, Evidence{});
    roles.entry_lines.clear();
    roles.totals.clear();
    roles.entries = roles.left_out.count = 0;
  }
}

}  // namespace reckon::importer

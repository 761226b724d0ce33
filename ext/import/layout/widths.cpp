#include "import/layout/widths.hpp"

#include "import/layout/cell_counts.hpp"

namespace reckon::importer {

Status Widths::add_unusual(const Row& row, bool is_in_tail, Refusal& refuse) {
  if (row.reach > layout_->width) {
    return refuse_width({row.line, row.text}, row.width, refuse);
  }
  if (row.width > layout_->width) {
    writes_empty_last_cells_ = writes_empty_last_cells_ || row.reach < layout_->width;
    // A file's closing lines are often padded to another width. One that is kept is doubtful.
    if (!padded_ && !is_in_tail) {
      padded_ = {row.line, row.text};
      padded_width_ = row.width;
    }
    return success;
  }
  // A closing line has words where an entry that was cut would have its date.
  const bool is_closing_line = is_in_tail && layout_->date_column < row.width;
  if (++short_rows_ == 1 && !is_closing_line) {
    short_row_ = {{row.line, row.text},
                  row.width,
                  row.cells.back().text,
                  count_cells(row.cells).amounts != 0,
                  !file_.has_last_line_end && row.text.end() == file_.text.end()};
  }
  return success;
}

Status Widths::check_padding(std::size_t entries, Refusal& refuse) const {
  return padded_ && 2 * of_exact_width_ > entries ? refuse_width(padded_, padded_width_, refuse)
                                                  : Status(success);
}

Status Widths::check_short_row(std::span<const Column> columns, std::span<const Evidence> evidence,
                               Refusal& refuse) const {
  const ShortRow& found = short_row_;
  if (!found.row || short_rows_ != 1) {
    return success;
  }
  const Column& last = columns[found.width - 1];
  const bool is_cut_in_date = found.ends_file && last.takes_dates() &&
                              !datetime_in(found.last_cell, {last.order}, last.stated_order);
  if (!is_cut_in_date && !(found.has_amount && (found.ends_file || writes_empty_last_cells_))) {
    return success;
  }
  for (std::size_t i = found.width; i < columns.size(); ++i) {
    const AmountEvidence& amounts = evidence[i].amounts;
    if (!columns[i].takes_amounts() &&
        !evidence[i].is_most(amounts.count_of(Numeral::fraction) + amounts.with_side)) {
      continue;
    }
    return found.ends_file
               ? refuse(
                     "the file seems to be cut short, since {} has no cell for {} and no line end: "
                     "download it again, or leave that row out with 'lines=1-{}'",
                     found.row, Quoted{columns[i].name}, found.row.line - 1)
               : refuse(
                     "{} has no cell for {}, unlike every other row, so its amount may stand in "
                     "the wrong column: add the separator that it lacks",
                     found.row, Quoted{columns[i].name});
  }
  return success;
}

Error Widths::refuse_width(const Example& row, std::size_t width, Refusal& refuse) const {
  const std::string_view separator = layout_->table.separator();
  return refuse(
      "line {} has {} cells, but the table that starts on line {} has {}: if a cell of {} holds "
      "the separator, put it in quotes; if the separator is not {}, give separator=; if the "
      "table starts or ends elsewhere, give lines=, as in 'lines=5-120'",
      row.line, width, layout_->first_line, layout_->width, Quoted{row.text},
      Quoted{separator == "\t" ? "tab" : separator});
}

}  // namespace reckon::importer

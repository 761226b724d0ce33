// Entries with more cells than the table, or fewer. Either may have put an amount in the wrong
// column, or show that the file was cut short.
#pragma once

#include <span>

#include "import/columns/evidence.hpp"
#include "import/layout/layout.hpp"
#include "import/text/encoding.hpp"

namespace reckon::importer {

class Widths {
 public:
  Widths() = default;
  Widths(const Layout& layout, FileText file) : layout_(&layout), file_(file) {}

  // Takes each entry. `is_in_tail` says that it is below the last dated one.
  Status add(const Row& row, bool is_in_tail, Refusal& refuse) {
    if (row.width != layout_->width) [[unlikely]] {
      return add_unusual(row, is_in_tail, refuse);
    }
    ++of_exact_width_;
    writes_empty_last_cells_ = writes_empty_last_cells_ || row.reach < row.width;
    return success;
  }

  // Blank cells past the table's width are an error if most entries have none.
  Status check_padding(std::size_t entries, Refusal& refuse) const;

  // A single short row is an error if it lacks a cell for amounts, and either ends the file with no
  // line end, or leaves out what the other rows write.
  Status check_short_row(std::span<const Column> columns, std::span<const Evidence> evidence,
                         Refusal& refuse) const;

 private:
  struct ShortRow {
    Example row;
    std::size_t width = 0;
    std::string_view last_cell;
    bool has_amount = false;
    bool ends_file = false;  // with no line end
  };

  Status add_unusual(const Row& row, bool is_in_tail, Refusal& refuse);
  Error refuse_width(const Example& row, std::size_t width, Refusal& refuse) const;

  const Layout* layout_ = nullptr;
  FileText file_;
  std::size_t of_exact_width_ = 0;
  bool writes_empty_last_cells_ = false;
  std::size_t short_rows_ = 0;
  ShortRow short_row_;
  Example padded_;  // the first row with blank cells past the table's width
  std::size_t padded_width_ = 0;
};

}  // namespace reckon::importer

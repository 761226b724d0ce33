#include "import/file_records.hpp"

#include <algorithm>

#include "date/write.hpp"
#include "decimal/real.hpp"
#include "import/columns/cell_amount.hpp"
#include "import/columns/cell_date.hpp"
#include "import/layout/cell_counts.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

bool store_date(std::string_view text, FieldOrder order, FieldOrder stated, Stored& value) {
  const std::optional<DateTime> date = datetime_in(text, {order}, stated);
  if (date) {
    value.storage = Storage::text;
    value.text = {value.printed.data(), print(value.printed.data(), *date)};
  }
  return date.has_value();
}

void store_amount(const CellAmount& amount, const Column& column, Stored& value) {
  if (column.holds == Holds::integers && amount.numeral == Numeral::plain && amount.is_small) {
    value.storage = Storage::integer;
    value.integer = amount.exact.coefficient;
  } else {
    value.storage = Storage::real;
    value.real = amount.is_small ? nearest_real(amount.exact) : amount.real;
  }
}

}  // namespace

Entries::Entries(const Plan& plan, Summary* summary)
    : plan_(plan), summary_(summary), rows_(plan.layout.title), undoubled_(plan.heap) {}

Status Entries::next(std::span<Stored> values) {
  find_entry();
  bool is_doubtful = row_.line == plan_.doubtful_total;
  bool has_date = false;
  bool has_quotes = false;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Column& column = plan_.columns[i];
    const bool is_read = store(i < row_.cells.size() ? row_.cells[i] : Cell{}, column, values[i]);
    is_doubtful = is_doubtful || !is_read;
    has_quotes = has_quotes || values[i].is_transient;
    has_date = has_date || (i == plan_.layout.date_column && column.takes_dates() &&
                            values[i].storage != Storage::null);
  }
  if (summary_ != nullptr && (is_doubtful || has_hidden_entry() ||
                              (plan_.layout.date_column && !has_date && !plan_.is_dated(row_) &&
                               count_cells(row_.cells).amounts != 0))) {
    summary_->doubtful.add(row_);
  }
  return has_quotes ? undouble(values) : success;
}

void Entries::finish() { find_entry(); }

void Entries::find_entry() {
  while (rows_.next(row_)) {
    if (row_.line == plan_.layout.first_line && plan_.layout.has_header) {
      continue;
    }
    if (!is_left_out()) {
      return;
    }
    if (summary_ != nullptr) {
      summary_->left_out.add(row_);
    }
  }
}

bool Entries::is_left_out() {
  const Layout& layout = plan_.layout;
  if (row_.line < layout.first_line || row_.line == plan_.named_total ||
      (plan_.repeats_header(row_) && !plan_.is_dated(row_))) {
    return true;
  }
  if (row_.line < plan_.tail_line) {
    return row_.line < layout.first_entry_line && !plan_.is_dated(row_) &&
           !count_cells(row_.cells).has_values();
  }
  const bool is_total =
      totals_passed_ < plan_.totals.size() && plan_.totals[totals_passed_] == row_.line;
  totals_passed_ += static_cast<std::size_t>(is_total);
  return is_total || count_cells(row_.cells).amounts == 0;
}

// Returns false for a cell that its column cannot read, which is stored as it is written, and
// for a possible code that the table makes a number.
bool Entries::store(const Cell& cell, const Column& column, Stored& value) const {
  value.is_transient = false;
  if (column.holds == Holds::text ? cell.text.empty() : is_empty_cell(cell.text)) {
    value.storage = Storage::null;
    return true;
  }
  if (column.takes_dates() && store_date(cell.text, column.order, plan_.stated_order, value)) {
    return true;
  }
  if (const auto amount =
          column.takes_amounts() ? read_cell_amount(cell.text, column.mark) : std::nullopt;
      amount && !amount->has_side) {
    store_amount(*amount, column, value);
    return !(amount->is_code && column.wanted == Wanted::amounts);
  }
  value.storage = Storage::text;
  value.text = cell.text;
  value.is_transient = cell.has_doubled_quotes;
  return column.holds == Holds::text;
}

Status Entries::undouble(std::span<Stored> values) {
  // Once it has held the whole row, the text will not move while the cells are written.
  undoubled_.clear();
  RECKON_CHECK((undoubled_ << row_.text).status());
  undoubled_.clear();
  for (Stored& value : values) {
    if (value.is_transient) {
      const std::size_t first = undoubled_.size();
      undoubled_ << Cell{value.text, true};
      value.text = after(undoubled_.text(), first);
    }
  }
  return success;
}

// Two stray quotes, such as ditto marks, make a valid cell of the rows between them. It shows as a
// further line with as many separators as a row has, and a date where a row has it.
bool Entries::has_hidden_entry() const {
  if (row_.last_line == row_.line || !plan_.layout.date_column) {
    return false;
  }
  std::array<Cell, 32> buffer;
  for (std::string_view rest = row_.text; !rest.empty();) {
    rest = after(rest, std::min(rest.find_first_of("\r\n"), rest.size()) + 1);
    Row line;
    if (Rows(head(rest, rest.find_first_of("\r\n")), rows_.separator(), {}, buffer).next(line) &&
        line.width == row_.width && plan_.is_dated(line)) {
      return true;
    }
  }
  return false;
}

}  // namespace reckon::importer

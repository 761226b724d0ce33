#include "import/cell_store.hpp"

#include <algorithm>

#include "base/flatten.hpp"
#include "date/write.hpp"
#include "decimal/real.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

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

RECKON_FLATTEN bool CellStore::store(const Row& row, std::size_t place, const Column& column,
                                     Stored& value) {
  const Cell cell = row.cell_at(place);
  value.is_transient = false;
  if (column.holds == Holds::text ? cell.text.empty() : is_empty_cell(cell.text)) {
    value.storage = Storage::null;
    return true;
  }
  if (column.takes_dates()) {
    if (const std::optional<DateTime> date = plan_.dates.datetime_in(cell.text, {column.order})) {
      value.storage = Storage::text;
      value.text = {value.printed.data(), print(value.printed.data(), *date)};
      return true;
    }
  } else if (column.takes_amounts()) {
    if (const std::optional<CellAmount> amount = read_usual_amount(cell.text)) {
      store_amount(*amount, column, value);
      return true;
    }
    if (const auto amount = read_cell_amount(cell.text, column.mark); amount && !amount->has_side) {
      store_amount(*amount, column, value);
      return !(amount->is_code && column.wanted == Wanted::amounts);
    }
  }
  value.storage = Storage::text;
  value.text = cell.text;
  value.is_transient = cell.has_doubled_quotes;
  has_quotes_ = has_quotes_ || cell.has_doubled_quotes;
  return column.holds == Holds::text;
}

Status CellStore::undouble(const Row& row, std::span<Stored> values) {
  // Once it has held the whole row, the text will not move while the cells are written.
  undoubled_.clear();
  RECKON_CHECK((undoubled_ << row.text).status());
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

bool has_hidden_entry(const Row& row, const Plan& plan) {
  if (row.last_line == row.line || !plan.layout.date_column) {
    return false;
  }
  std::array<Cell, 32> buffer;
  for (std::string_view rest = row.text; !rest.empty();) {
    rest = after(rest, std::min(rest.find_first_of("\r\n"), rest.size()) + 1);
    Rows rows(head(rest, rest.find_first_of("\r\n")), plan.layout.table.separator(), {}, buffer);
    if (Row line; rows.next(line) && line.width == row.width &&
                  plan.dates.read(line.text_at(*plan.layout.date_column)) != nullptr) {
      return true;
    }
  }
  return false;
}

}  // namespace reckon::importer

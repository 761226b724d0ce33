#include "import/columns/evidence.hpp"

#include <algorithm>

#include "base/flatten.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

bool may_be_time(std::string_view text) {
  Scanner in(text);
  const Digits hour = in.take_digits(2);
  const Digits minute = in.take('.') ? in.take_digits(2) : Digits{};
  return hour && hour.value <= 24 && minute.size() == 2 && minute.value < 60 && in.at_end();
}

// A sum that does not fit is lost.
void add_to(std::optional<SmallDecimal>& sum, SmallDecimal amount) {
  if (const std::optional<SmallDecimal> next = sum ? add(*sum, amount, 1) : std::nullopt) {
    sum->coefficient = next->coefficient;
    sum->scale = next->scale;
  } else {
    sum.reset();
  }
}

}  // namespace

void DateEvidence::add(const CellDate& date, const Example& cell) {
  ++count;
  numbered += static_cast<std::size_t>(date.is_numbered);
  short_years += static_cast<std::size_t>(date.has_short_year);
  has_time = has_time || date.has_time;
  has_zone = has_zone || date.has_zone;
  if (date.is_dotted) {
    dotted.keep_first(cell);
  }
  for (std::size_t i = 0; i < every_order.size(); ++i) {
    const std::size_t a = (i + 1) % every_order.size();
    const std::size_t b = (i + 2) % every_order.size();
    if (!splits_the_others[i] && date.fits[a] && date.fits[b] && date.days[a] != date.days[b]) {
      splits_the_others[i] = cell;
    }
    if (date.nearly_fits[i]) {
      continue;
    }
    if (!date.fits[i]) {
      misfit[i].keep_first(cell);
      ++misfits[i];
      const bool is_swapped = every_order[i] != FieldOrder::ymd && date.fits[1 - i];
      is_contradicted[i] = is_contradicted[i] || is_swapped || !date.has_short_year;
      continue;
    }
    const int year = date.days[i].year;
    years[i].first = std::min(years[i].first, year);
    years[i].last = std::max(years[i].last, year);
    if (date.has_short_year) {
      years[i].short_ones[static_cast<std::size_t>(year % 100)] = true;
    }
  }
}

Readings readings_of(const CellAmount& amount, std::string_view text) {
  if (amount.lone != 0) {
    return {read_cell_amount(text, DecimalMark::point)->exact,
            read_cell_amount(text, DecimalMark::comma)->exact};
  }
  return amount.is_small ? Readings{amount.exact, amount.exact} : Readings{};
}

void AmountEvidence::add(const CellAmount& amount, const Example& cell) {
  if (amount.lone != 0) {
    lone[index_of(static_cast<DecimalMark>(amount.lone))].keep_first(cell);
  } else if (amount.mark != DecimalMark::unstated) {
    needs_mark[index_of(amount.mark)].keep_first(cell);
    proves_mark[index_of(amount.mark)] =
        proves_mark[index_of(amount.mark)] || !may_be_time(cell.text);
  }
  if (amount.has_side) {
    ++with_side;
    return;
  }
  ++count;
  ++by_numeral[static_cast<std::size_t>(amount.numeral)];
  if (amount.is_code) {
    code.keep_first(cell);
  }
  if (amount.is_long) {
    long_one.keep_first(cell);
    has_large = has_large || !amount.is_small;
  }
  if (amount.unit != 0 && amount.unit != unit) {
    (unit == 0 ? first_unit : second_unit).keep_first(cell);
    unit = amount.unit;
  }
  if (amount.lone == 0 && amount.is_small) {
    add_to(sums[0], amount.exact);
    add_to(sums[1], amount.exact);
    return;
  }
  const Readings readings = readings_of(amount, cell.text);
  for (std::size_t i = 0; i < sums.size(); ++i) {
    if (readings[i]) {
      add_to(sums[i], *readings[i]);
    } else {
      sums[i].reset();
    }
  }
}

// Flattening is worth a tenth on the benchmark's ISO file.
RECKON_FLATTEN void add_evidence(const Row& row, std::span<Evidence> columns, DateCache& dates,
                                 ProseFilter& prose) {
  for (std::size_t i = 0; i < row.reach; ++i) {
    const Example cell{row.line, row.cells[i].text};
    Evidence& column = columns[i];
    if (is_empty_cell(cell.text)) {
      continue;
    }
    ++column.filled;
    if (prose.is_prose(cell.text)) {
      continue;
    }
    if (const std::optional<CellAmount> amount = read_usual_amount(cell.text)) {
      column.amounts.add(*amount, cell);
      continue;
    }
    const CellDate* date = dates.read(cell.text);
    if (date != nullptr) {
      column.dates.add(*date, cell);
    }
    if (date == nullptr || date->is_numbered) {
      const bool is_point = column.amounts.allows(DecimalMark::point);
      if (const auto amount =
              read_cell_amount(cell.text, is_point ? DecimalMark::point : DecimalMark::comma)) {
        column.amounts.add(*amount, cell);
      }
    }
  }
}

}  // namespace reckon::importer

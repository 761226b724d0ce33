#include "import/columns/evidence.hpp"

#include <algorithm>

#include "value/cell.hpp"

namespace reckon::importer {
namespace {

bool may_be_time(std::string_view text) {
  Scanner in(text);
  const Digits hour = in.take_digits(2);
  const Digits minute = in.take('.') ? in.take_digits(2) : Digits{};
  return hour && hour.value <= 24 && minute.size() == 2 && minute.value < 60 && in.at_end();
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
  const Readings readings = readings_of(amount, cell.text);
  for (std::size_t i = 0; i < sums.size(); ++i) {
    sums[i] = sums[i] && readings[i] ? reckon::add(*sums[i], *readings[i], 1) : std::nullopt;
  }
}

void Evidence::add(const Example& cell, DateCache& cache) {
  if (is_empty_cell(cell.text)) {
    return;
  }
  ++filled;
  const CellDate* date = cache.read(cell.text);
  if (date != nullptr) {
    dates.add(*date, cell);
  }
  if (date == nullptr || date->is_numbered) {
    const bool is_point = amounts.allows(DecimalMark::point);
    if (const auto amount =
            read_cell_amount(cell.text, is_point ? DecimalMark::point : DecimalMark::comma)) {
      amounts.add(*amount, cell);
    }
  }
}

}  // namespace reckon::importer

#include "csv/sample.hpp"

#include <algorithm>
#include <array>

#include "csv/cell_date.hpp"

namespace reckon::csv {
namespace {

// A title may give a first day, a last one and that of the download, which outnumber a few entries.
constexpr std::size_t title_dates = 3;

struct DatesOfColumn {
  std::array<std::uint64_t, 64> seen{};  // a bit for each day of eleven years, round and round
  std::size_t different = 0;
  std::size_t cells_of_rows = 0;
  bool is_sure = false;
  bool is_under_header = false;

  void add(const CellDate& date, std::size_t cells, bool follows_header) {
    const auto day = static_cast<unsigned>(day_number(date.some_day()));
    std::uint64_t& word = seen[day / 64 % seen.size()];
    different += ~word >> day % 64 & 1;
    word |= std::uint64_t{1} << day % 64;
    cells_of_rows += cells;
    is_sure = is_sure || !(date.has_short_year || date.is_numbered);
    is_under_header = is_under_header || follows_header;
  }
};

std::optional<std::size_t> best_column(const List<DatesOfColumn>& columns, std::size_t all_cells) {
  std::optional<std::size_t> best;
  std::size_t highest = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const DatesOfColumn& column = columns[i];
    const std::size_t rank = 2 * (column.different + (column.is_under_header ? title_dates : 0)) +
                             static_cast<std::size_t>(column.is_sure);
    if (rank > highest && (4 * column.cells_of_rows > all_cells || column.is_under_header)) {
      best = i;
      highest = rank;
    }
  }
  return best;
}

}  // namespace

Status take_sample(Rows rows, Sample& sample) {
  List<DatesOfColumn> columns(sample.rows.heap());
  std::size_t all_cells = 0;
  std::size_t fullest = 0;
  bool follows_header = false;
  Row row;
  for (Rows start = rows; sample.rows.size() < sample_rows && rows.next(row); start = rows) {
    const Tally tally = tally_of(row.cells);
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (const auto date = read_cell_date(row.cells[i].text, FieldOrder::unstated)) {
        RECKON_CHECK(columns.resize(std::max(columns.size(), i + 1)));
        columns[i].add(*date, tally.filled,
                       follows_header && tally.amounts != 0 && 2 * tally.filled > fullest);
      }
    }
    follows_header = tally.is_names() && tally.filled > fullest && !sample.rows.empty();
    fullest = std::max(fullest, tally.filled);
    all_cells += tally.filled;
    RECKON_CHECK(sample.rows.push({start, row.line, row.width, tally}));
  }
  sample.date_column = best_column(columns, all_cells);
  for (SampleRow& each : sample.rows) {
    each.is_dated = sample.date_column &&
                    read_cell_date(each.read().text_at(*sample.date_column), FieldOrder::unstated);
  }
  return success;
}

}  // namespace reckon::csv

#include "import/layout/first_rows.hpp"

#include <algorithm>
#include <array>

#include "import/columns/cell_date.hpp"

namespace reckon::importer {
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

Status read_first_rows(Rows rows, FirstRows& first_rows) {
  List<DatesOfColumn> columns(first_rows.rows.heap());
  std::size_t all_cells = 0;
  std::size_t fullest = 0;
  bool follows_header = false;
  Row row;
  for (Rows start = rows; first_rows.rows.size() < first_row_count && rows.next(row);
       start = rows) {
    const CellCounts counts = count_cells(row.cells);
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (const auto date = read_cell_date(row.cells[i].text, FieldOrder::unstated)) {
        RECKON_CHECK(columns.resize(std::max(columns.size(), i + 1)));
        columns[i].add(*date, counts.filled,
                       follows_header && counts.amounts != 0 && 2 * counts.filled > fullest);
      }
    }
    follows_header = counts.is_names() && counts.filled > fullest && !first_rows.rows.empty();
    fullest = std::max(fullest, counts.filled);
    all_cells += counts.filled;
    RECKON_CHECK(first_rows.rows.push({start, row.line, row.width, counts}));
  }
  first_rows.date_column = best_column(columns, all_cells);
  for (FirstRow& each : first_rows.rows) {
    each.is_dated =
        first_rows.date_column &&
        read_cell_date(each.read().text_at(*first_rows.date_column), FieldOrder::unstated);
  }
  return success;
}

}  // namespace reckon::importer

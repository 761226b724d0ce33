#include "import/layout/first_rows.hpp"

#include <algorithm>
#include <array>

#include "import/columns/cell_date.hpp"

namespace reckon::importer {
namespace {

// A title may give a first day, a last one and that of the download, which outnumber a few entries.
constexpr std::size_t title_dates = 3;

// Counts different days. Two that are a multiple of 4,096 days apart count as one.
class DaySet {
 public:
  void add(Date date) {
    const auto day = static_cast<unsigned>(day_number(date));
    std::uint64_t& word = bits_[day / 64 % bits_.size()];
    const std::uint64_t bit = std::uint64_t{1} << day % 64;
    size_ += static_cast<std::size_t>((word & bit) == 0);
    word |= bit;
  }

  [[nodiscard]] std::size_t size() const { return size_; }

 private:
  std::array<std::uint64_t, 64> bits_{};
  std::size_t size_ = 0;
};

struct DatesOfColumn {
  DaySet days;
  std::size_t cells_of_rows = 0;  // that have a date in this column
  bool is_sure = false;
  bool is_under_header = false;

  void add(const CellDate& date, std::size_t cells, bool follows_header) {
    days.add(date.some_day());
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
    const std::size_t rank = 2 * (column.days.size() + (column.is_under_header ? title_dates : 0)) +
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

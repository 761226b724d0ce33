#include "import/layout/separator.hpp"

#include <algorithm>

#include "import/columns/cell_amount.hpp"
#include "import/columns/cell_date.hpp"
#include "import/layout/cell_counts.hpp"
#include "read/scanner.hpp"

namespace reckon::importer {
namespace {

// A spreadsheet that saves the file again may quote that line, or pad it with separators.
std::string_view named_separator(std::string_view text) {
  Scanner in(text);
  const bool is_quoted = in.take('"');
  if (!in.take("sep=")) {
    return {};
  }
  const std::string_view separator = in.take_bytes(character_size(in.rest()));
  const bool is_closed = !is_quoted || in.take('"');
  while (!separator.empty() && in.take_exactly(separator)) {
  }
  const bool ends_line = in.at_end() || in.take('\r') || in.take('\n');
  return is_closed && ends_line && can_separate(separator) ? separator : std::string_view();
}

// 13/01/2024,5.50 could be read as a timestamp, but is two cells.
bool is_date_and_amount(std::string_view text) {
  const std::size_t cut = text.find_first_of(",\t");
  const std::optional<CellDate> date = read_cell_date(head(text, cut), FieldOrder::unstated);
  return cut != std::string_view::npos && date && !date->has_time &&
         read_cell_amount(trim(after(text, cut + 1)));
}

std::size_t score_of(const Row& row) {
  const CellCounts counts = count_cells(row.cells);
  if (row.width == 1) {
    // Prose scores nothing, and a column of 12,50 as much as it would for two cells.
    return counts.has_values() ? 3 : 0;
  }
  return 1 + 3 * counts.dates + counts.amounts;
}

// `row` is left as the last one that was read.
Result<std::size_t> best_score(Rows rows, Row& row, List<std::size_t>& by_width) {
  by_width.clear();
  std::size_t best = 0;
  for (std::size_t count = 0; count < first_row_count && rows.next(row); ++count) {
    if (row.width == 1 && !row.text.starts_with('"') && is_date_and_amount(row.cells[0].text) &&
        count_cells(row.cells).dates != 0) {
      return std::size_t{0};
    }
    RECKON_CHECK(by_width.resize(std::max(by_width.size(), row.cells.size() + 1)));
    best = std::max(best, by_width[row.cells.size()] += score_of(row));
  }
  return best;
}

}  // namespace

Result<Rows> find_rows(std::string_view text, const Options& options, std::span<Cell> buffer,
                       const Heap& heap) {
  const std::string_view named = named_separator(text);
  Lines lines = options.lines;
  lines.first = std::max<std::size_t>(lines.first, named.empty() ? 1 : 2);
  if (!options.separator.empty() || !named.empty()) {
    return Rows(text, options.separator.empty() ? named : options.separator, lines, buffer);
  }
  List<std::size_t> by_width(heap);
  Rows best(text, "\t", lines, buffer);
  std::size_t highest = 0;
  std::string_view unparted;
  for (const char* separator : {"\t", ";", "|", ","}) {
    // Those that the first rows lack all score alike, so one is tried. That is worth a fifth on the
    // benchmark's 2,000 rows.
    if (!unparted.empty() && unparted.find(separator) == std::string_view::npos) {
      continue;
    }
    const Rows rows(text, separator, lines, buffer);
    Row last;
    RECKON_TRY(score, best_score(rows, last, by_width));
    const std::string_view read =
        last.text.empty() ? "" : std::string_view(text.begin(), last.text.end());
    unparted = read.find(separator) == std::string_view::npos ? read : unparted;
    best = score > highest ? rows : best;
    highest = std::max(highest, score);
  }
  return best;
}

}  // namespace reckon::importer

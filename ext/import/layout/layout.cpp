#include "import/layout/layout.hpp"

#include <algorithm>
#include <bitset>

#include "import/columns/cell_date.hpp"
#include "import/layout/first_rows.hpp"
#include "read/scanner.hpp"

namespace reckon::importer {
namespace {

constexpr std::size_t most_title_rows = 40;

// Which end the year is at, its size, and the mark after the first number.
int shape_of(std::string_view text) {
  const std::optional<CellDate> date = read_cell_date(text, FieldOrder::unstated);
  Scanner in(text);
  in.skip_digits();
  const int gap = in.at_end() || is_letter(in.peek()) ? 1 : static_cast<unsigned char>(in.peek());
  return date ? gap << 2 | static_cast<int>(date->starts_with_year) << 1 |
                    static_cast<int>(date->has_short_year)
              : 0;
}

// A row of the first rows, by its index.
struct Start {
  std::size_t row = 0;
  bool is_header = false;
};

class Finder {
 public:
  explicit Finder(const FirstRows& first_rows)
      : rows_(first_rows.rows.begin(), first_rows.rows.size()),
        has_dates_(first_rows.date_column.has_value()),
        usual_(middle_of([](const FirstRow& row) { return row.counts.filled; })) {}

  [[nodiscard]] Start find_start() const {
    if (const std::optional<std::size_t> header = header_of_empty_table()) {
      return {*header, true};
    }
    if (!has_dates_) {
      const std::size_t first = find_from(0, [this](const FirstRow& row) { return is_full(row); });
      return {first, rows_[first].counts.is_names()};
    }
    std::size_t entry = first_entry();
    std::size_t highest = 0;
    if (!header_above(entry) && is_written_unlike_the_rest(entry)) {
      highest = entry + 1;
      entry = entry_from(highest);
    }
    if (const std::optional<std::size_t> header = header_above(entry)) {
      return {header_under_summary(*header, entry), true};
    }
    while (entry > highest && may_be_entry(rows_[entry - 1], rows_[entry].width)) {
      --entry;
    }
    return {entry, false};
  }

  // 0 if the table has neither dates nor amounts. A statement with no entries may say so in words.
  [[nodiscard]] std::size_t first_entry_line(std::size_t header) const {
    const std::span<const FirstRow> below = rows_.subspan(header + 1);
    const auto has_values = [](const FirstRow& row) { return row.counts.has_values(); };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(below, has_values));
    if (header_of_empty_table() && std::ranges::any_of(rows_.first(header), has_values)) {
      return SIZE_MAX;
    }
    if (count == 0 || (!has_dates_ && 2 * count < below.size())) {
      return 0;
    }
    return rows_[has_dates_ ? entry_from(header + 1) : find_from(header + 1, has_values)].line;
  }

  [[nodiscard]] std::size_t usual_width() const {
    return middle_of([](const FirstRow& row) { return row.width; });
  }

 private:
  // The median among the entries. Each weighs as its cells, since a title's rows are short.
  [[nodiscard]] std::size_t middle_of(std::size_t (*measure)(const FirstRow&)) const {
    const auto weight_up_to = [&](std::size_t limit) {
      std::size_t weight = 0;
      for (const FirstRow& row : rows_) {
        weight += (row.is_dated || !has_dates_) && measure(row) <= limit ? row.counts.filled : 0;
      }
      return weight;
    };
    const std::size_t total = weight_up_to(SIZE_MAX);
    std::size_t middle = SIZE_MAX;
    for (const FirstRow& row : rows_) {
      if (measure(row) < middle && 2 * weight_up_to(measure(row)) >= total) {
        middle = measure(row);
      }
    }
    return middle;
  }

  // The first that fits, or else `first` itself.
  template <class Fits>
  [[nodiscard]] std::size_t find_from(std::size_t first, Fits fits) const {
    for (std::size_t i = first; i < rows_.size(); ++i) {
      if (fits(rows_[i])) {
        return i;
      }
    }
    return first;
  }

  [[nodiscard]] bool is_full(const FirstRow& row) const { return 2 * row.counts.filled > usual_; }

  [[nodiscard]] bool may_be_entry(const FirstRow& row, std::size_t width) const {
    return row.width == width && (is_full(row) || (row.is_dated && row.counts.amounts != 0));
  }

  [[nodiscard]] std::size_t entry_from(std::size_t first) const {
    return find_from(first, [this](const FirstRow& row) { return row.is_dated && is_full(row); });
  }

  // A title may give the statement's period in the column of dates. It shows by having no amount,
  // where a header stands between it and the first row that has one.
  [[nodiscard]] std::size_t first_entry() const {
    const std::size_t first = entry_from(0);
    const std::size_t paid = find_from(first, [this](const FirstRow& row) {
      return row.is_dated && is_full(row) && row.counts.amounts != 0;
    });
    return header_above(paid) > first ? paid : first;
  }

  [[nodiscard]] std::optional<std::size_t> header_above(std::size_t entry) const {
    std::optional<std::size_t> header;
    std::ptrdiff_t fullest = 0;
    for (std::size_t i = 0; i < entry; ++i) {
      if (rows_[i].counts.is_names() && is_full(rows_[i])) {
        const std::span<const Cell> cells = rows_[i].read().cells;
        const auto filled =
            std::ranges::count_if(cells.first(std::min(cells.size(), rows_[entry].width)),
                                  [](const Cell& cell) { return !cell.text.empty(); });
        header = filled >= fullest ? i : header;
        fullest = std::max(fullest, filled);
      }
    }
    return header;
  }

  // A single row under its own header sums up the file, if another header follows it.
  [[nodiscard]] std::size_t header_under_summary(std::size_t header, std::size_t entry) const {
    const std::size_t next = entry_from(entry + 1);
    for (std::size_t i = entry + 1; i < next; ++i) {
      if (rows_[i].counts.is_names() && names_values(i, next) &&
          rows_[i].read().text != rows_[header].read().text) {
        return i;
      }
    }
    return header;
  }

  // Whether the row has a word above each of the entry's two or more dates and amounts.
  [[nodiscard]] bool names_values(std::size_t row, std::size_t entry) const {
    const CellCounts& values = rows_[entry].counts;
    const std::span<const Cell> words = rows_[row].read().cells;
    // The rows share their cells, so one is noted before the other is read.
    std::bitset<256> is_named;
    for (std::size_t i = 0; i < std::min(words.size(), is_named.size()); ++i) {
      is_named[i] =
          !words[i].text.empty() && std::ranges::none_of(head(words[i].text, 2), is_digit);
    }
    const std::span<const Cell> cells = rows_[entry].read().cells;
    for (std::size_t i = 0; i < std::min(cells.size(), is_named.size()); ++i) {
      if (!is_named[i] && count_cells(cells.subspan(i, 1)).has_values()) {
        return false;
      }
    }
    return values.dates + values.amounts >= 2 && is_full(rows_[row]);
  }

  // A month with no entries has names that dwarf its title, and no values below them.
  [[nodiscard]] std::optional<std::size_t> header_of_empty_table() const {
    const FirstRow& fullest =
        *std::ranges::max_element(rows_, {}, [](const FirstRow& row) { return row.counts.filled; });
    const bool is_header = std::ranges::all_of(rows_, [&fullest](const FirstRow& row) {
      const bool is_above = row.line < fullest.line;
      return &row == &fullest ? row.counts.is_names()
                              : 2 * row.counts.filled <= fullest.counts.filled &&
                                    (is_above ? !row.is_dated || row.counts.amounts == 0
                                              : !row.counts.has_values());
    });
    return is_header ? std::optional{static_cast<std::size_t>(&fullest - rows_.data())}
                     : std::nullopt;
  }

  // As a line that sums up the file is, which has a date of its own.
  [[nodiscard]] bool is_written_unlike_the_rest(std::size_t entry) const {
    const std::size_t width = rows_[entry].read().cells.size();
    std::size_t dates = rows_[entry].counts.dates;
    // A row of many dates is no summary, and each would cost a pass over the first rows.
    for (std::size_t column = 0; column < width && dates != 0 && dates <= 4; ++column) {
      const int shape = shape_of(rows_[entry].read().text_at(column));
      dates -= static_cast<std::size_t>(shape != 0);
      if (shape != 0 && is_unlike_all_below(entry, column, shape)) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool is_unlike_all_below(std::size_t entry, std::size_t column, int shape) const {
    std::size_t unlike = 0;
    for (const FirstRow& row : rows_.subspan(entry + 1)) {
      const int other = shape_of(row.read().text_at(column));
      if (other == shape) {
        return false;
      }
      unlike += static_cast<std::size_t>(other != 0);
    }
    return unlike >= 2;
  }

  std::span<const FirstRow> rows_;
  bool has_dates_;
  std::size_t usual_;  // cells that an entry fills
};

}  // namespace

Result<Layout> find_layout(Rows rows, Header header, const Heap& heap, Refusal& refuse) {
  FirstRows first_rows(heap);
  RECKON_CHECK(read_first_rows(rows, first_rows));
  if (first_rows.rows.empty()) {
    return refuse("the file is empty, or has no rows on the lines that lines= names");
  }
  const Finder finder(first_rows);
  const Start start =
      header == Header::unstated ? finder.find_start() : Start{0, header == Header::yes};
  const FirstRow& first = first_rows.rows[start.row];
  if (start.row > most_title_rows) {
    return refuse(
        "the table seems to start on line {}, under {} rows, which is too many for a title: if it "
        "does, add 'lines={}-', or else name its lines, as in 'lines=1-{}'",
        first.line, start.row, first.line, first.line - 1);
  }
  return Layout{rows,
                first.start,
                start.is_header,
                first.line,
                start.is_header ? finder.first_entry_line(start.row) : 0,
                start.is_header ? first.width : finder.usual_width(),
                first_rows.date_column};
}

}  // namespace reckon::importer

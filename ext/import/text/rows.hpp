// From text to rows of cells, as RFC 4180 has them, with lines that end in CR, LF or both.
//
// White space around a cell goes, inside its quotes too, and so does the = of ="007". A quote that
// is not doubled is text, and a cell with such a quote ends on its own line, so that a stray quote
// swallows no other row. The time is linear, since a search for a closing quote never passes the
// start of another quoted cell.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "base/list.hpp"
#include "import/options.hpp"

namespace reckon::importer {

struct Cell {
  std::string_view text;
  bool has_doubled_quotes = false;  // which still stand in the text
};

// Writes the cell with each pair of quotes as one.
GrowingText& operator<<(GrowingText& out, const Cell& cell);

struct Row {
  std::size_t line = 0;  // on which it starts
  std::size_t last_line = 0;
  std::string_view text;
  std::size_t width = 0;  // of all its cells
  std::size_t reach = 0;  // up to its last cell that is not blank
  std::span<Cell> cells;  // those of them that fit the buffer

  [[nodiscard]] bool is_blank() const { return reach == 0; }
  [[nodiscard]] Cell cell_at(std::size_t column) const {
    return column < cells.size() ? cells[column] : Cell{};
  }
  [[nodiscard]] std::string_view text_at(std::size_t column) const {
    return column < cells.size() ? cells[column].text : std::string_view();
  }
};

// A copy is a bookmark. All copies put a row's cells in the same buffer, so a row lasts until the
// next one is read.
class Rows {
 public:
  Rows() = default;
  Rows(std::string_view text, std::string_view separator, Lines lines, std::span<Cell> buffer);

  // Blank rows are passed over. Returns false at the end.
  bool next(Row& row);

  [[nodiscard]] std::string_view separator() const { return separator_; }

 private:
  void take_row(Row& row);
  void take_cell(const char*& at, Cell& cell);
  Cell take_unusual_cell();
  [[nodiscard]] const char* end_of_bare_cell(const char* from) const;
  [[nodiscard]] const char* past_spaces(const char* from) const;
  [[nodiscard]] bool ends_cell(const char* at) const;
  [[nodiscard]] const char* closing_quote(const char* first, bool& has_doubled) const;
  [[nodiscard]] const char* closing_quote_on_line(const char* first) const;

  const char* next_ = nullptr;
  const char* end_ = nullptr;
  std::string_view separator_;
  std::size_t line_ = 1;
  std::size_t last_line_ = 0;
  std::span<Cell> buffer_;
};

// The line on which the byte after this text stands, if the text starts on line 1.
std::size_t line_after(std::string_view text);

}  // namespace reckon::importer

#include "import/text/rows.hpp"

#include <algorithm>
#include <bit>

#include "base/digits.hpp"
#include "base/text.hpp"

namespace reckon::importer {
namespace {

bool is_line_end(char c) { return c == '\n' || c == '\r'; }

// The first byte that is the wanted one or a line end, or else `end`. Cells differ in length, so a
// loop over their bytes would end in a mispredicted branch for most of them.
inline const char* find_on_line(const char* from, const char* end, char wanted) {
  constexpr Word ones = 0x0101010101010101;
  for (; end - from >= 8; from += 8) {
    const Word word = load_word(from);
    // The lowest bit that this sets is in the first byte that equals c.
    const auto equal = [word](char c) {
      const Word difference = word ^ ones * static_cast<unsigned char>(c);
      return (difference - ones) & ~difference & ones << 7;
    };
    if (const Word found = equal(wanted) | equal('\n') | equal('\r'); found != 0) {
      return from + std::countr_zero(found) / 8;
    }
  }
  while (from != end && *from != wanted && !is_line_end(*from)) {
    ++from;
  }
  return from;
}

// A spreadsheet's guard may itself be quoted, as "=""007""".
Cell unguarded(Cell cell) {
  if (cell.has_doubled_quotes && cell.text.size() >= 5 && cell.text.starts_with("=\"\"") &&
      cell.text.ends_with("\"\"")) {
    cell.text = trim(after(head(cell.text, cell.text.size() - 2), 3));
  }
  return cell;
}

}  // namespace

std::size_t line_after(std::string_view text) {
  std::size_t line = 1;
  char previous = 0;
  for (const char c : text) {
    line += static_cast<std::size_t>(c == '\r' || (c == '\n' && previous != '\r'));
    previous = c;
  }
  return line;
}

GrowingText& operator<<(GrowingText& out, const Cell& cell) {
  std::string_view rest = cell.text;
  while (cell.has_doubled_quotes && !rest.empty()) {
    const std::string_view piece = head(rest, std::min(rest.find("\"\""), rest.size()) + 1);
    out << piece;
    rest = after(rest, piece.size() + 1);
  }
  return out << rest;
}

Rows::Rows(std::string_view text, std::string_view separator, Lines lines, std::span<Cell> buffer)
    : next_(text.data()),
      end_(text.data() + text.size()),
      separator_(separator),
      last_line_(lines.last),
      buffer_(buffer) {
  for (Row row; next_ != end_ && line_ < lines.first;) {
    take_row(row);
  }
}

bool Rows::next(Row& row) {
  while (next_ != end_ && line_ <= last_line_) {
    take_row(row);
    if (!row.is_blank()) {
      return true;
    }
  }
  return false;
}

void Rows::take_row(Row& row) {
  const char* const first = next_;
  const char* at = first;  // A member would be stored and loaded again around each cell.
  row.line = line_;
  std::size_t width = 0;
  std::size_t reach = 0;
  Cell surplus;
  for (;; at += separator_.size()) {
    Cell& cell = width < buffer_.size() ? buffer_[width] : surplus;
    ++width;
    take_cell(at, cell);
    reach = cell.text.empty() ? reach : width;
    if (at == end_ || is_line_end(*at)) {
      break;
    }
  }
  row = {row.line, line_, {first, at},
         width,    reach, buffer_.first(std::min(width, buffer_.size()))};
  if (at != end_) {
    at += *at == '\r' && at + 1 != end_ && at[1] == '\n' ? 2 : 1;
    ++line_;
  }
  next_ = at;
}

[[gnu::always_inline]] inline void Rows::take_cell(const char*& at, Cell& cell) {
  const char* const first = at;
  if (first == end_ || (is_visible(*first) && *first != '"' && *first != '=')) {
    at = end_of_bare_cell(first);
    cell = {first == at ? std::string_view() : trim({first, at})};
    return;
  }
  // Most quoted cells have no other quote and no line end.
  if (*first == '"') {
    const char* const last = find_on_line(first + 1, end_, '"');
    if (last != end_ && *last == '"' && ends_cell(last + 1)) {
      at = last + 1;
      cell = {trim({first + 1, last})};
      return;
    }
  }
  next_ = at;
  cell = take_unusual_cell();
  at = next_;
}

Cell Rows::take_unusual_cell() {
  const char* const start = past_spaces(next_);
  const std::string_view rest(start, end_);
  if (rest.starts_with('"') || (rest.starts_with("=\"") && !ends_cell(start))) {
    const char* const first = start + (*start == '=' ? 2 : 1);
    bool has_doubled = false;
    const char* last = closing_quote(first, has_doubled);
    if (last == nullptr) {
      last = closing_quote_on_line(first);
      has_doubled = true;
    }
    if (last != nullptr) {
      const bool has_lines = find_on_line(first, last, '\n') != last;
      line_ += has_lines ? line_after({first, last}) - 1 : 0;
      next_ = past_spaces(last + 1);
      return unguarded({trim({first, last}), has_doubled});
    }
  }
  next_ = end_of_bare_cell(start);
  return {trim({start, next_})};
}

inline const char* Rows::end_of_bare_cell(const char* from) const {
  const char* found = find_on_line(from, end_, separator_.front());
  while (separator_.size() > 1 && !ends_cell(found)) {
    found = find_on_line(found + 1, end_, separator_.front());
  }
  return found;
}

inline const char* Rows::past_spaces(const char* from) const {
  for (std::size_t size = 0; (size = space_size({from, end_})) != 0 && !ends_cell(from);) {
    from += size;
  }
  return from;
}

inline bool Rows::ends_cell(const char* at) const {
  return at == end_ || is_line_end(*at) ||
         (*at == separator_.front() &&
          (separator_.size() == 1 || std::string_view(at, end_).starts_with(separator_)));
}

// Null unless every quote before it is doubled.
const char* Rows::closing_quote(const char* first, bool& has_doubled) const {
  for (const char* at = first; (at = find_on_line(at, end_, '"')) != end_; ++at) {
    if (*at != '"') {
      continue;
    }
    if (at + 1 == end_ || at[1] != '"') {
      return ends_cell(past_spaces(at + 1)) ? at : nullptr;
    }
    has_doubled = true;
    ++at;
  }
  return nullptr;
}

// Null if the line ends first, or another cell opens its quotes.
const char* Rows::closing_quote_on_line(const char* first) const {
  for (const char* at = first; at != end_ && !is_line_end(*at); ++at) {
    if (*at == '"' && ends_cell(past_spaces(at + 1))) {
      return at;
    }
    if (ends_cell(at)) {
      const std::string_view cell(past_spaces(at + separator_.size()), end_);
      if (cell.starts_with('"') || cell.starts_with("=\"")) {
        return nullptr;
      }
    }
  }
  return nullptr;
}

}  // namespace reckon::importer

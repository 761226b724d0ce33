#include "value/cell.hpp"

#include "read/date/datetime.hpp"
#include "read/time/clock.hpp"
#include "read/words/names.hpp"

namespace reckon {
namespace {

// An export writes ="12.50", '-0.2 or '-0.2' so that a spreadsheet leaves the cell alone.
std::string_view unguarded(std::string_view text) {
  if (text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"')) {
    return trim(after(head(text, text.size() - 1), 2));
  }
  if (!text.starts_with('\'')) {
    return text;
  }
  const std::string_view inside =
      trim(after(head(text, text.size() - (text.ends_with('\'') ? 1 : 0)), 1));
  return inside.empty() ? text : inside;
}

// Commas stand inside dates and amounts too, though a file puts no space after one. So they part
// cells only if one of those cells is a date, and what is beside it is no weekday or time.
bool has_date_between_commas(std::string_view text) {
  if (Scanner in(text); text.find(", ") != std::string_view::npos || take_weekday(in)) {
    return false;
  }
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view cell = head(rest, rest.find(','));
    rest = after(rest, cell.size() + 1);
    const Result<DateTime> date = cell.size() < text.size() ? read_datetime(cell) : not_a_date();
    if ((date || date.fault() == Fault::ambiguous) && !starts_clock(Scanner(rest))) {
      return true;
    }
  }
  return false;
}

// As the shell's .separator takes it between double quotes, or null if the text does not look like
// several cells.
const char* separator_in(std::string_view text) {
  const auto has_inside = [text](char separator) {
    const std::string_view rest = after(text, text.find(separator));
    return rest.size() > 1 && !(separator == '\t' && starts_clock(Scanner(trim(rest))));
  };
  if (has_inside(';')) {
    return ";";
  }
  if (has_inside('\t')) {
    return "\\t";
  }
  if (has_inside('|')) {
    return "|";
  }
  return has_date_between_commas(text) ? "," : nullptr;
}

bool is_utf8_but_for_nul(std::string_view text) {
  while (!(text = after(text, valid_size(text))).empty() && text.front() == '\0') {
    text.remove_prefix(1);
  }
  return text.empty();
}

}  // namespace

bool write_as_meant(Writer& out, std::string_view text) {
  if (!is_valid_text(text)) {
    return false;
  }
  TextBuffer<max_text_size> folded;
  write_folded(folded, text);
  out << unguarded(trim(folded.text()));
  return out.text() != text;
}

Error refusal_of_cell(std::string_view text, const Error& refusal) {
  if (refusal.fault == Fault::missing || refusal.fault == Fault::ambiguous) {
    return refusal;
  }
  if (!is_valid_text(text)) {
    // What it says depends on its encoding, so no try_ function may take it for nothing.
    return failure(is_utf8_but_for_nul(text) ? Fault::invalid : Fault::ambiguous,
                   "is not UTF-8 text: load its file with import_csv, and name its encoding, as in "
                   "'encoding=windows-1252'");
  }
  const Status whole_row = refuse_whole_row(text, refusal.fault);
  return whole_row ? refusal : whole_row.error();
}

Status refuse_whole_row(std::string_view text, Fault fault) {
  const char* separator = separator_in(text);
  return separator == nullptr
             ? Status(success)
             : failure(fault,
                       "looks like a whole row in one cell: load its file with import_csv('t', "
                       "readfile('file.csv')), which finds what .import needs as .separator \"{}\"",
                       separator);
}

}  // namespace reckon

#include "read/amount/pattern.hpp"

#include <algorithm>

#include "read/amount/pattern_text.hpp"
#include "read/amount/spreadsheet_code.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

constexpr std::size_t max_pattern_size = 4096;

bool is_place(char c) { return c == '#' || c == '0'; }
bool is_mark(char c) { return c == '.' || c == ','; }

Error not_a_pattern(const char* cause) {
  return invalid("is not a pattern: {}; write one like '#,##0.00' or '$#,##0.00;($#,##0.00)'",
                 cause);
}

std::string_view take_group_separator(Scanner& in) {
  const Scanner start = in;
  if (!(in.take(',') || in.take('.') || in.take('\'') || in.take("\u2019"))) {
    in.take_bytes(space_size(in.rest()));
  }
  return in.since(start);
}

// Moves the mark and its places from the run into the section. So many of them at the end are #.
void take_fraction_places(std::string_view& run, std::size_t optional, Section& section) {
  const std::size_t whole_size = head(run, run.size() - optional).find_last_not_of('0');
  if (whole_size != std::string_view::npos && is_mark(run[whole_size])) {
    section.mark = run[whole_size];
    section.scale = static_cast<int>(run.size() - whole_size - 1);
    section.optional_digits = optional;
    run = head(run, whole_size);
  }
}

Status read_whole(std::string_view whole, Section& section) {
  if (after(whole, whole.find('0')).find('#') != std::string_view::npos) {
    return not_a_pattern("a # follows a 0 in its whole part, or comes before one in its fraction");
  }
  Scanner in(whole);
  std::size_t group = in.take_while(is_place).size();
  for (int separators = 0; !in.at_end(); ++separators) {
    const std::string_view separator = take_group_separator(in);
    const std::size_t next = in.take_while(is_place).size();
    if (group == 0 || separator.empty() || next == 0) {
      return not_a_pattern("only single separators may stand between its # and 0");
    }
    if (separators == 0) {
      section.separator.append(separator);
    }
    if (separator != section.separator.text() ||
        (section.scale > 0 && separator.front() == section.mark)) {
      return not_a_pattern("its groups need one separator, which is not the decimal mark");
    }
    if (next < (in.at_end() ? 3 : 2) || (separators > 1 && group != section.other_groups)) {
      return not_a_pattern("its groups are too short or uneven");
    }
    section.other_groups = separators > 0 ? group : next;
    section.last_group = group = next;
  }
  return success;
}

Status read_places(std::string_view run, std::size_t optional, Section& section) {
  take_fraction_places(run, optional, section);
  return read_whole(run, section);
}

// The ,- of a price with no cents.
bool starts_dash_for_cents(std::string_view text) {
  Scanner in(text);
  return in.take(',') && (in.take_sign() < 0 || in.take("\u2014"));
}

Error unclear_comma() {
  return not_a_pattern("beside a comma that divides by 1,000, a comma before a dash is unclear");
}

Error too_long() {
  return invalid("is too long: a pattern has up to {} fraction digits and {} bytes of other text",
                 max_precision, int{max_ornament_size});
}

Result<Section> with_ornaments(Section section, std::string_view prefix, std::string_view suffix) {
  if (section.scale > max_precision || prefix.size() + suffix.size() > max_ornament_size) {
    return too_long();
  }
  section.ornaments.append(prefix);
  section.ornaments.append(suffix);
  section.prefix_size = prefix.size();
  return section;
}

// A part of a pattern as it was written, and with what is only text masked.
struct Piece {
  std::string_view written;
  std::string_view masked;

  [[nodiscard]] Piece first_section() const {
    const std::size_t size = masked.find(';');
    return {head(written, size), head(masked, size)};
  }

  [[nodiscard]] std::optional<Piece> later_sections() const {
    const std::size_t size = masked.find(';');
    return size != std::string_view::npos
               ? std::optional{Piece{after(written, size + 1), after(masked, size + 1)}}
               : std::nullopt;
  }
};

Result<Section> read_section(Piece piece) {
  const std::string_view text = piece.masked;
  std::size_t first = Scanner(text).take_while([](char c) { return !is_place(c); }).size();
  if (first == text.size()) {
    return not_a_pattern("it needs a # or a 0");
  }
  // The point of .00 is a mark, and that of Rs.0 is not.
  if (first > 0 && is_mark(text[first - 1]) && (first == 1 || !is_letter(text[first - 2]))) {
    --first;
  }
  std::size_t stop = text.size();
  while (!is_place(text[stop - 1])) {
    --stop;
  }
  const std::string_view run = after(head(text, stop), first);
  Section section;
  if (const Status plain = read_places(run, 0, section); !plain) {
    const std::size_t optional = run.size() - (run.find_last_not_of('#') + 1);
    section = {};
    RECKON_CHECK(optional == 0 ? plain : read_places(run, optional, section));
  }
  Scanner suffix(after(text, stop));
  if (section.scale == 0 && run.ends_with('#') && std::ranges::count(run, '.') == 1 &&
      !starts_dash_for_cents(suffix.rest())) {
    return ambiguous(
        "is ambiguous: write '0.###' if its point marks a fraction, or '#.##0' if it groups "
        "thousands");
  }
  while (!starts_dash_for_cents(suffix.rest()) && suffix.take(',')) {
    ++section.thousands;
  }
  if (section.thousands != 0 && starts_dash_for_cents(suffix.rest())) {
    return unclear_comma();
  }
  const auto percents = std::count(text.begin(), text.end(), '%');
  section.percent = percents == 1;
  if (percents > 1 || section.thousands > max_thousands) {
    return not_a_pattern("only one % may scale the number, and at most six commas");
  }
  const std::string_view before = head(piece.written, first);
  const std::string_view behind = after(piece.written, text.size() - suffix.rest().size());
  RECKON_CHECK(section.thousands != 0 ? refuse_quoted_unit(before, behind) : success);
  section.minus_place = place_of_minus(before);
  return with_ornaments(section, before, behind);
}

// The section for zero needs no digits. The pattern's first section is given.
Result<Section> read_zero_section(Piece piece, const Section& first) {
  const std::string_view text = piece.masked;
  if (text.find(';') != std::string_view::npos) {
    return not_a_pattern("it has more than three sections");
  }
  if (std::any_of(text.begin(), text.end(), is_place)) {
    return read_section(piece);
  }
  if (text.find('"') != std::string_view::npos &&
      first.prefix().find('"') == std::string_view::npos) {
    return invalid(
        "has a spreadsheet's code for text: leave its quotes out, as in '0.00;(0.00);-'");
  }
  return with_ornaments({.has_digits = false}, piece.written, "");
}

}  // namespace

Result<Pattern> read_pattern(std::string_view text) {
  if (!is_valid_text(text)) {
    return not_a_pattern("it holds a NUL or is not UTF-8");
  }
  RECKON_CHECK(refuse_spreadsheet_code(text));
  if (text.size() > max_pattern_size) {
    return too_long();
  }
  TextBuffer<max_pattern_size> masked;
  write_masked(masked, text);
  const Piece whole{text, masked.text()};
  RECKON_TRY(positive, read_section(whole.first_section()));
  const std::optional<Piece> rest = whole.later_sections();
  if (!rest) {
    return Pattern{positive};
  }
  RECKON_TRY(negative, read_section(rest->first_section()));
  // In #,##0,;#,##0,- one sign would show thousands and the other ones.
  if (positive.thousands + negative.thousands != 0 &&
      (starts_dash_for_cents(positive.suffix()) || starts_dash_for_cents(negative.suffix()))) {
    return unclear_comma();
  }
  const std::optional<Piece> third = rest->later_sections();
  if (!third) {
    return Pattern{positive, negative};
  }
  RECKON_TRY(zero, read_zero_section(*third, positive));
  return Pattern{positive, negative, zero};
}

}  // namespace reckon

#include "read/pattern.hpp"

#include <algorithm>

#include "read/scanner.hpp"

namespace reckon {
namespace {

bool is_place(char c) { return c == '#' || c == '0'; }
bool is_mark(char c) { return c == '.' || c == ','; }

Error not_a_pattern(const char* cause) {
  return invalid("is not a pattern: {}; write one like '#,##0.00' or '$#,##0.00;($#,##0.00)'",
                 cause);
}

std::string_view take_separator(Scanner& in) {
  const Scanner start = in;
  if (!(in.take(',') || in.take('.') || in.take('\'') || in.take("\u2019"))) {
    in.take_bytes(space_size(in.rest()));
  }
  return in.since(start);
}

// Moves the mark and its zeros from the run of places into the section.
void take_fraction(std::string_view& run, Section& section) {
  const std::size_t whole_size = run.find_last_not_of('0');
  if (whole_size != std::string_view::npos && is_mark(run[whole_size])) {
    section.mark = run[whole_size];
    section.scale = static_cast<int>(run.size() - whole_size - 1);
    run = head(run, whole_size);
  }
}

Status read_whole(std::string_view whole, Section& section) {
  if (after(whole, whole.find('0')).find('#') != std::string_view::npos) {
    return not_a_pattern("a # follows a 0, and fraction digits cannot be optional");
  }
  Scanner in(whole);
  std::size_t group = in.take_while(is_place).size();
  for (int separators = 0; !in.at_end(); ++separators) {
    const std::string_view separator = take_separator(in);
    const std::size_t next = in.take_while(is_place).size();
    if (group == 0 || separator.empty() || next == 0) {
      return not_a_pattern("only single separators may stand between its # and 0");
    }
    if ((separators > 0 && separator != section.separator) ||
        (section.scale > 0 && separator.front() == section.mark)) {
      return not_a_pattern("its groups need one separator, which is not the decimal mark");
    }
    if (next < (in.at_end() ? 3 : 2) || (separators > 1 && group != section.other_groups)) {
      return not_a_pattern("its groups are too short or uneven, and a fraction is written with 0");
    }
    section.separator = separator;
    section.other_groups = separators > 0 ? group : next;
    section.last_group = group = next;
  }
  return success;
}

Result<Section> read_section(std::string_view text) {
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
  Section section{head(text, first), after(text, stop)};
  std::string_view run = after(head(text, stop), first);
  take_fraction(run, section);
  RECKON_CHECK(read_whole(run, section));

  const auto percents = std::count(text.begin(), text.end(), '%');
  section.percent = percents == 1;
  if (Scanner in(section.suffix); percents > 1 || (in.take(',') && in.take_sign() >= 0)) {
    return not_a_pattern("only one % may scale the number, and no comma");
  }
  if (section.scale > max_precision ||
      section.prefix.size() + section.suffix.size() > max_ornament_size) {
    return invalid("is too long: a pattern has up to {} fraction digits and {} bytes of other text",
                   max_precision, int{max_ornament_size});
  }
  return section;
}

}  // namespace

Result<Pattern> read_pattern(std::string_view text) {
  if (!is_sound_text(text)) {
    return not_a_pattern("it holds a NUL or is not UTF-8");
  }
  const std::string_view first = head(text, text.find(';'));
  RECKON_TRY(positive, read_section(first));
  if (first.size() == text.size()) {
    return Pattern{positive, std::nullopt};
  }
  const std::string_view second = after(text, first.size() + 1);
  if (second.find(';') != std::string_view::npos) {
    return not_a_pattern("it has more than two sections");
  }
  RECKON_TRY(negative, read_section(second));
  return Pattern{positive, negative};
}

}  // namespace reckon

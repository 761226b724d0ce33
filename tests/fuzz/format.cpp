// The first line is a format, and the rest is a text to read by it.
#include "date/write.hpp"
#include "fuzz/fuzz.hpp"
#include "read/date/by_format.hpp"

namespace reckon::test {
namespace {

std::string printed_by(const DateFormat& format, const DateTime& value) {
  std::vector<char> buffer(print_size<FormattedDate>);
  return {buffer.data(), print(buffer.data(), FormattedDate{value, &format})};
}

// Whether it is clear where each piece of its text ends.
bool has_distinct_pieces(std::string_view codes) {
  for (std::size_t i = 0; i < codes.size(); ++i) {
    const FormatCode* code = codes[i] == '%' ? find_code(codes[++i]) : nullptr;
    const bool varies =
        code != nullptr && code->style != Style::padded && code->style < Style::several;
    const char next = after(codes, i + 1).empty() ? ' ' : codes[i + 1];
    if (varies && (next == '%' || is_digit(next) || is_letter(next))) {
      return false;
    }
  }
  return true;
}

}  // namespace

void check(std::string_view text) {
  const std::string_view codes = head(text, text.find('\n'));
  const Result<DateFormat> format = read_format(codes);
  if (!accepted(format)) {
    return;
  }
  if (const Result<DateTime> read = read_by_format(after(text, codes.size() + 1), *format);
      accepted(read)) {
    require(is_day_in_range(day_number(read->date)) &&
                date_of_day(day_number(read->date)) == read->date,
            "what is read is a date");
  }

  DateFormat by_codes = *format;
  by_codes.layout = {};
  const DateTime some{{2023, 7, 13}, {22, 28, 8}, 0, Form::timestamp};
  for (const std::string& cell :
       {std::string(after(text, codes.size() + 1)), printed_by(by_codes, some)}) {
    const Result<DateTime> quick = read_by_format(cell, *format);
    const Result<DateTime> slow = read_by_format(cell, by_codes);
    require(quick.fault() == slow.fault() && (!quick || *quick == *slow),
            "a fixed layout reads the same");
  }

  // These codes say everything, so whatever the format adds must agree with them.
  const std::string whole = std::string(format->codes.text()) + "|%Y-%j %T.%f";
  const Result<DateFormat> full = whole.size() <= longest_format ? read_format(whole) : missing();
  if (!full || !has_distinct_pieces(whole)) {
    return;
  }
  const auto seed = static_cast<std::int64_t>(std::hash<std::string_view>()(text) >> 1);
  const Duration since_year_1{seed % (std::int64_t{3'652'000} * seconds_per_day),
                              static_cast<int>(seed % 1'000'000 * 1000)};
  const DateTime value = *datetime_at(since_1970({{1, 1, 8}}) + since_year_1, 6);
  const std::string shown = printed_by(*full, value);
  require(is_valid_text(shown), "what is printed is UTF-8");
  const Result<DateTime> again = read_by_format(shown, *full);
  require(again && *again == value, "reading undoes printing");
}

}  // namespace reckon::test

#include "date/format.hpp"

namespace reckon {
namespace {

std::string_view ordinal_ending(int day) {
  constexpr std::array<std::string_view, 4> endings{"th", "st", "nd", "rd"};
  return endings[day / 10 != 1 && day % 10 <= 3 ? static_cast<std::size_t>(day % 10) : 0];
}

char* print_codes(char* out, std::string_view codes, const DateTime& value);

char* print_code(char* out, const FormatCode& code, const DateTime& value) {
  const PartRow& part = row_of(code.part);
  const int number = part.of(value);
  switch (code.style) {
    case Style::padded:
      // Only the year of the range's first week is negative.
      return print_digits(number < 0 ? print_text(out, "-") : out, magnitude(number), code.digits);
    case Style::bare:
      return print_unpadded(out, number);
    case Style::ordinal:
      return print_text(print_unpadded(out, number), ordinal_ending(number));
    case Style::several:
      return print_codes(out, code.codes, value);
    default:
      const std::string_view name =
          names_of(code.part)[static_cast<std::size_t>(number - part.least)];
      return print_text(out, code.style == Style::short_name ? head(name, 3) : name);
  }
}

char* print_codes(char* out, std::string_view codes, const DateTime& value) {
  for (std::size_t i = 0; i < codes.size(); ++i) {
    if (const FormatCode* code = codes[i] == '%' ? find_code(codes[++i]) : nullptr) {
      out = print_code(out, *code, value);
    } else {
      *out++ = codes[i];
    }
  }
  return out;
}

}  // namespace

std::span<const char* const> names_of(Part part) {
  static constexpr std::array<const char*, 2> halves{"AM", "PM"};
  if (part == Part::half_of_day) {
    return halves;
  }
  return part == Part::month ? std::span<const char* const>(month_names) : weekday_names;
}

char* print(char* out, const FormattedDate& formatted) {
  return print_codes(out, formatted.format->codes.text(), formatted.value);
}

}  // namespace reckon

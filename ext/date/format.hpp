// MySQL's formats. A code is one row of this table, which printing and reading share.
//
//   2023-07-13 by '%W, %M %D' is Thursday, July 13th
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/owned_text.hpp"
#include "date/names.hpp"
#include "date/parts.hpp"

namespace reckon {

enum class Style : std::uint8_t { padded, bare, ordinal, name, short_name, several };

struct FormatCode {
  char letter;
  Part part;
  Style style;
  int digits = 2;
  const char* codes = nullptr;  // for which it stands, if it is several
};

inline constexpr auto format_codes = std::to_array<FormatCode>({
    {'Y', Part::year, Style::padded, 4},
    {'y', Part::short_year, Style::padded},
    {'m', Part::month, Style::padded},
    {'c', Part::month, Style::bare},
    {'M', Part::month, Style::name},
    {'b', Part::month, Style::short_name},
    {'d', Part::day, Style::padded},
    {'e', Part::day, Style::bare},
    {'D', Part::day, Style::ordinal},
    {'j', Part::day_of_year, Style::padded, 3},
    {'W', Part::weekday, Style::name},
    {'a', Part::weekday, Style::short_name},
    {'w', Part::weekday_from_sunday, Style::padded, 1},
    {'U', Part::week_0, Style::padded},
    {'u', Part::week_1, Style::padded},
    {'V', Part::week_2, Style::padded},
    {'v', Part::week_3, Style::padded},
    {'X', Part::year_of_week_2, Style::padded, 4},
    {'x', Part::year_of_week_3, Style::padded, 4},
    {'H', Part::hour, Style::padded},
    {'k', Part::hour, Style::bare},
    {'h', Part::hour_of_half, Style::padded},
    {'I', Part::hour_of_half, Style::padded},
    {'l', Part::hour_of_half, Style::bare},
    {'p', Part::half_of_day, Style::name},
    {'i', Part::minute, Style::padded},
    {'s', Part::second, Style::padded},
    {'S', Part::second, Style::padded},
    {'f', Part::microsecond, Style::padded, 6},
    {'T', Part::hour, Style::several, 0, "%H:%i:%s"},
    {'r', Part::hour, Style::several, 0, "%h:%i:%s %p"},
});

// Null if there is none, as for the second % of %%.
inline const FormatCode* find_code(char letter) {
  static constexpr auto rows_after = [] {
    std::array<std::uint8_t, 256> rows{};
    for (std::size_t i = 0; i < format_codes.size(); ++i) {
      rows[static_cast<unsigned char>(format_codes[i].letter)] = static_cast<std::uint8_t>(i + 1);
    }
    return rows;
  }();
  const std::size_t row_after = rows_after[static_cast<unsigned char>(letter)];
  return row_after != 0 ? &format_codes[row_after - 1] : nullptr;
}

// Of a part that has names, from that of its least value on.
std::span<const char* const> names_of(Part part);

inline constexpr std::size_t longest_format = 4096;

// The short cut for reading by a format of padded numbers, such as %m/%d/%Y, in whose text
// everything has a fixed place. It is worth 0.3 on the benchmark's str_to_date.
struct FixedLayout {
  static constexpr std::array parts{Part::year, Part::month,  Part::day,
                                    Part::hour, Part::minute, Part::second};
  static constexpr std::uint8_t absent = 255;

  std::array<char, 24> text{};  // with a NUL for each digit
  std::uint8_t size = 0;        // 0 if the format has no such layout
  std::array<std::uint8_t, parts.size()> places{absent, absent, absent, absent, absent, absent};
};

// Each % in it starts a code, or is doubled.
struct DateFormat {
  OwnedText<longest_format> codes;
  FixedLayout layout;
  bool has_time = false;
  bool has_fraction = false;
};

struct FormattedDate {
  DateTime value;
  const DateFormat* format = nullptr;
};

// %r grows the most, from 2 bytes to 11.
template <>
inline constexpr std::size_t print_size<FormattedDate> = longest_format / 2 * 11 + sizeof(Word);

char* print(char* out, const FormattedDate& formatted);

}  // namespace reckon

// The kinds of period that a calendar divides time into, and their labels.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "base/checked.hpp"
#include "base/print.hpp"

namespace reckon {

enum class Period : std::uint8_t { year, half, quarter, month, week, day };

struct PeriodRow {
  std::string_view name;
  std::string_view other_names;  // which a report takes too
  int months;
  int days;  // if it is not months
  // What follows the year in a label, in its default calendar and in any other.
  std::string_view plain_mark;
  std::string_view fiscal_mark;
  int digits;
};

inline constexpr auto period_rows = std::to_array<PeriodRow>({
    {"year", "years yearly", 12, 0, "", "", 0},
    {"half", "halves half-yearly", 6, 0, "-H", "-H", 1},
    {"quarter", "quarters quarterly", 3, 0, "-Q", "-Q", 1},
    {"month", "months monthly", 1, 0, "-", "-P", 2},
    {"week", "weeks weekly", 0, 7, "-W", "-W", 2},
    {"day", "days daily", 0, 1, "", "", 0},  // It has no Label, as its date serves.
});

constexpr const PeriodRow& row_of(Period period) {
  return period_rows[static_cast<std::size_t>(period)];
}

// What the names of its functions start with. A half has none of its own.
constexpr std::string_view family_of(Period period) {
  return row_of(period == Period::half ? Period::quarter : period).name;
}

struct Label {
  Period period = Period::year;
  int year = 0;  // At the ends of the range a fiscal year may be numbered from -2 to 10001.
  int number = 1;
  bool fiscal = false;
  bool is_split = false;  // as FY2023-24 is. Its year is then the one in which it starts.

  // Of a split year, whose label shows it with no sign.
  [[nodiscard]] constexpr int second_year() const { return static_cast<int>(magnitude(year + 1)); }
};

// 2023, 2023-H2, 2023-Q3, 2023-07 or 2023-W28, and FY2024, FY2024-H1, FY2024-Q1, FY2024-P01 or
// FY2024-W05.
inline char* print(char* out, const Label& label) {
  out = label.fiscal ? print_text(out, "FY") : out;
  out = label.year < 0 ? print_text(out, "-") : out;
  const auto year = static_cast<unsigned>(magnitude(label.year));
  out = year > 9999 ? print_text(out, "1") : out;
  store_word<4>(out, four_digits(static_cast<int>(year % 10'000)));
  out += 4;
  out = label.is_split ? print_two_digits(print_text(out, "-"), label.second_year() % 100) : out;
  const PeriodRow& row = row_of(label.period);
  out = label.fiscal ? print_text(out, row.fiscal_mark) : print_text(out, row.plain_mark);
  store_word<2>(out, two_digits(label.number) >> 8 * (2 - row.digits));
  return out + row.digits;
}

}  // namespace reckon

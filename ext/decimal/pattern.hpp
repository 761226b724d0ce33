// Prints a number in a pattern.
//
//   -1234567.505 in $#,##0.00 is -$1,234,567.51
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "base/writer.hpp"
#include "decimal/number.hpp"

namespace reckon {

// It borrows the pattern's text.
struct Section {
  std::string_view prefix{};
  std::string_view suffix{};
  std::string_view separator{};  // none if the digits are not grouped
  std::size_t last_group = 0;
  std::size_t other_groups = 0;
  char mark = '.';
  int scale = 0;
  std::size_t optional_digits = 0;  // the last of the fraction's, which are left out if they are 0
  int thousands = 0;                // how often the number is divided by 1,000
  bool percent = false;
  bool has_digits = true;
};

struct Pattern {
  Section positive;
  std::optional<Section> negative{};
  std::optional<Section> zero{};  // for exactly zero, and not for what rounds to it
};

inline constexpr int max_thousands = 6;

// With no more text around the digits than this, any result is within 4,096 bytes.
inline constexpr std::size_t max_ornament_size = 1000;

// Rounds half away from zero. It fails if there would be more than max_precision digits.
Status write_in_pattern(Writer& out, const Number& number, const Pattern& pattern);

}  // namespace reckon

// Prints a number in a pattern.
//
//   -1234567.505 in $#,##0.00 is -$1,234,567.51
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/owned_text.hpp"
#include "base/result.hpp"
#include "base/writer.hpp"
#include "decimal/number.hpp"

namespace reckon {

// With no more text around the digits than this, any result is within 4,096 bytes.
inline constexpr std::size_t max_ornament_size = 1000;

// It owns its text, so that it can be kept from one row to the next.
struct Section {
  [[nodiscard]] std::string_view prefix() const { return head(ornaments.text(), prefix_size); }
  [[nodiscard]] std::string_view suffix() const { return after(ornaments.text(), prefix_size); }

  OwnedText<max_ornament_size> ornaments{};  // what stands before the digits, and then after them
  std::size_t prefix_size = 0;
  std::size_t minus_place = 0;  // in the prefix, where the pattern has no negative section
  OwnedText<4> separator{};     // none if the digits are not grouped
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
  std::optional<Section> negative = std::nullopt;
  std::optional<Section> zero = std::nullopt;  // for exactly zero, and not for what rounds to it
};

inline constexpr int max_thousands = 6;

// From the first that is not zero, and with those that a # would leave out.
int digits_shown(const Number& number, const Pattern& pattern);

// Rounds half away from zero. It fails if there would be more than max_precision digits.
Status write_in_pattern(Writer& out, const Number& number, const Pattern& pattern);

}  // namespace reckon

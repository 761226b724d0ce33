// The parts of a number as we print one, of any length.
//
//   [ '-' ] digits [ '.' digits ]
#pragma once

#include <cstdint>
#include <iterator>
#include <optional>
#include <string_view>

#include "read/scanner.hpp"

namespace reckon {

struct PrintedNumeral {
  bool has_minus = false;
  std::string_view whole;
  std::string_view fraction;

  // Of its last digit.
  [[nodiscard]] std::int64_t exponent() const { return -std::ssize(fraction); }
};

// It must be the whole text.
inline std::optional<PrintedNumeral> split_printed_numeral(std::string_view text) {
  Scanner in(text);
  const bool has_minus = in.take('-');
  const std::string_view whole = in.skip_digits();
  const bool has_point = in.take('.');
  const std::string_view fraction = in.skip_digits();
  if (whole.empty() || (has_point && fraction.empty()) || !in.at_end()) {
    return std::nullopt;
  }
  return PrintedNumeral{has_minus, whole, fraction};
}

}  // namespace reckon

// The reader of the names of months and weekdays. It takes a name whole or cut to three letters or
// more, with or without a full stop.
#pragma once

#include <optional>

#include "read/scanner.hpp"

namespace reckon {

// From 0, or -1 if there is none.
int take_month_index(Scanner& in);
int take_weekday_index(Scanner& in);

// 1 to 12.
inline std::optional<int> take_month(Scanner& in) {
  const int index = is_digit(in.peek()) ? -1 : in.lend(take_month_index);
  return index >= 0 ? std::optional{index + 1} : std::nullopt;
}

// 0 for Monday to 6 for Sunday.
inline std::optional<int> take_weekday(Scanner& in) {
  const int index = is_digit(in.peek()) ? -1 : in.lend(take_weekday_index);
  return index >= 0 ? std::optional{index} : std::nullopt;
}

}  // namespace reckon

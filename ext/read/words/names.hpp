// The reader of the names of months and weekdays, in any case and with or without accents. A month,
// or an English weekday, may be cut to three letters or more and end with a full stop.
#pragma once

#include <optional>

#include "read/scanner.hpp"

namespace reckon {

// Each gives a number from 0, or -1 if there is none. A cut that fits two months is none.
int take_english_month(Scanner& in);
int take_english_weekday(Scanner& in);
int take_any_month(Scanner& in);
int take_any_weekday(Scanner& in);

// 1 to 12.
inline std::optional<int> take_month(Scanner& in, int (*take)(Scanner&) = take_any_month) {
  const int index = is_digit(in.peek()) ? -1 : take(in);
  return index >= 0 ? std::optional{index + 1} : std::nullopt;
}

// 0 for Monday to 6 for Sunday.
inline std::optional<int> take_weekday(Scanner& in, int (*take)(Scanner&) = take_any_weekday) {
  const int index = is_digit(in.peek()) ? -1 : take(in);
  return index >= 0 ? std::optional{index} : std::nullopt;
}

}  // namespace reckon

// The fast path for shifting by days or more. The time of day does not change, so once it has been
// checked its text is copied rather than decoded and printed again.
#pragma once

#include <cstdint>
#include <cstring>
#include <optional>

#include "date/clean.hpp"
#include "date/shift.hpp"
#include "sqlite/fast_arguments.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {

// Returns false, with no result set, unless the arguments are clean and there is an answer.
template <std::size_t Row, Direction Towards>
bool shift_fast(sqlite3_context* context, sqlite3_value** values) {
  std::int64_t count = 0;
  if (!read_fast({context, values[1], 1}, count)) {
    return false;
  }
  const std::string_view text = text_or_nothing(values[0]);
  const std::optional<DateTime> value = read_clean_datetime(text);
  if (!value) {
    return false;
  }
  const Result<DateTime> shifted = shift({value->date}, units[Row], count, Towards);
  if (!shifted) {
    return false;
  }
  PrintBuffer buffer;
  std::size_t size = clean::date_size;
  if (!value->is_date()) {
    // Two overlapping copies cover any size from 19 to 29.
    size =
        clean::timestamp_size + static_cast<std::size_t>(value->scale == 0 ? 0 : value->scale + 1);
    std::memcpy(buffer.data(), text.data(), 16);
    std::memcpy(buffer.data() + size - 16, text.data() + size - 16, 16);
    buffer[clean::date_size] = ' ';
  }
  print(buffer.data(), shifted->date);
  set_result(context, std::string_view(buffer.data(), size));
  return true;
}

}  // namespace reckon::sqlite

// A cell as a date, before its column has an order.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "read/date/datetime.hpp"

namespace reckon::importer {

constexpr std::size_t index_of(FieldOrder order) { return static_cast<std::size_t>(order) - 1; }

// It names a day, a month and a year in at least one order.
struct CellDate {
  std::array<Date, every_order.size()> days;
  std::array<bool, every_order.size()> fits{};
  // In that order it would be a date, if its month had 31 days. Banks do write February 30.
  std::array<bool, every_order.size()> nearly_fits{};
  bool has_short_year = false;
  bool starts_with_year = false;  // one of four digits
  bool is_dotted = false;         // 13.07.2023, which is not month first unless the caller says so
  bool is_numbered = false;       // 20230713, 2023-194 or 2023-W28-4, which may be a code
  bool has_time = false;
  bool has_zone = false;

  // In the first order that fits.
  [[nodiscard]] Date some_day() const {
    return days[static_cast<std::size_t>(std::ranges::find(fits, true) - fits.begin())];
  }
};

// `stated` is the caller's order. Only that can put a two-digit year before a month's name.
std::optional<CellDate> read_cell_date(std::string_view text, FieldOrder stated);

// The cell's value once its column's order is known. A zone is dropped, or else converted to UTC.
std::optional<DateTime> datetime_in(std::string_view text, DateHints hints, FieldOrder stated);

}  // namespace reckon::importer

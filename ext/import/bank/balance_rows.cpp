#include "import/bank/balance_rows.hpp"

#include <algorithm>

namespace reckon::importer {
namespace {

int day_of_opening(const BalanceRow& row, EntryDays entries, bool has_running_balance) {
  const bool is_newest_first = entries.falls > entries.rises;
  const bool is_in_order = entries.falls == 0 || entries.rises == 0;
  const std::optional<int> earlier = is_newest_first ? row.below : row.above;
  const std::optional<int> later = is_newest_first ? row.above : row.below;
  if (has_running_balance && is_in_order && earlier && earlier == later &&
      row.day.value_or(*later) == later) {
    return *later;  // at the top of a page, in the middle of a day
  }
  if (!earlier || (row.day ? *row.day <= entries.first : !later)) {
    return entries.first - 1;
  }
  return later ? *later - 1 : *row.day;
}

int day_of_closing(const BalanceRow& row, EntryDays entries, bool has_other_kind) {
  const bool is_among_entries = row.above && row.below;
  const int day =
      row.day.value_or(is_among_entries ? std::min(*row.above, *row.below) : entries.last);
  return day + static_cast<int>(!has_other_kind && day == entries.last);
}

}  // namespace

void place_balance_rows(std::span<BalanceRow> rows, EntryDays entries, bool has_running_balance) {
  const auto is_opening = [](const BalanceRow& row) {
    return row.label.meaning == Meaning::opening;
  };
  const bool has_other_kind = has_running_balance || std::ranges::any_of(rows, is_opening);
  for (BalanceRow& row : rows) {
    if (entries.first <= entries.last) {
      row.is_stored = row.day || row.below || is_opening(row);
      row.day = is_opening(row) ? day_of_opening(row, entries, has_running_balance)
                                : day_of_closing(row, entries, has_other_kind);
    }
    row.day = row.day && is_day_in_range(*row.day) ? row.day : std::nullopt;
    row.is_stored = row.is_stored && row.day;
  }
}

}  // namespace reckon::importer

#include "read/date/how.hpp"

#include "read/scanner.hpp"

namespace reckon {

Result<DateReading> read_how(std::string_view text) {
  if (const std::optional<Epoch> epoch = find_epoch(text)) {
    return DateReading{{}, epoch};
  }
  Scanner in(text);
  DateHints hints{.wall_clock = in.take_word("wall")};
  for (const FieldOrder order : every_order) {
    hints.order =
        hints.order == FieldOrder::unstated && in.take_word(name_of(order)) ? order : hints.order;
  }
  if (hints.order == FieldOrder::unstated && in.take_word("my")) {
    hints.month_order = MonthOrder::my;
  } else if (hints.order == FieldOrder::unstated && in.take_word("ym")) {
    hints.month_order = MonthOrder::ym;
  }
  hints.wall_clock = hints.wall_clock || in.take_word("wall");
  if (text.empty() || !in.at_end()) {
    return invalid(
        "is not a way to read a date: use 'dmy', 'mdy', 'ymd', 'my', 'ym', 'wall', an order with "
        "'wall', 'unix', 'unix_ms', 'unix_us', 'unix_ns', 'apple', 'webkit', 'julian', 'excel', "
        "'excel1904', 'yyyymmdd', 'yyyymm', 'yyyyddd' or 'yyyy'");
  }
  return DateReading{hints, std::nullopt};
}

}  // namespace reckon

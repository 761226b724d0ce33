#include "functions/daily_totals.hpp"

#include <algorithm>
#include <memory>

#include "date/write.hpp"
#include "read/days.hpp"

namespace reckon::functions {
namespace {

int largest_scale_in(std::span<const Day> days) {
  DecimalBuffer buffer;
  int scale = 0;
  for (const Day& day : days) {
    scale = std::max(scale, day.total.value(buffer).scale());
  }
  return scale;
}

// A little more than write_json needs, NUL included.
Result<std::uint64_t> size_of_json(std::span<const Day> days, int scale) {
  DecimalBuffer buffer;
  std::uint64_t size = sizeof "{}";
  for (const Day& day : days) {
    const Number total = at_scale(day.total.value(buffer), scale, buffer);
    if (total.is_longer_than(max_precision)) {
      return too_many_digits();
    }
    const int digits = digit_count(magnitude(day.count)) + total.precision();
    size += shortest_written_day + 1 + static_cast<std::uint64_t>(digits);
  }
  return size;
}

void write_json(Writer& out, std::span<const Day> days, int scale) {
  DecimalBuffer buffer;
  out << '{';
  for (const Day& day : days) {
    out << (&day == days.data() ? "\"" : ",\"") << date_of_day(day.number) << "\":[" << day.count
        << ",\"" << at_scale(day.total.value(buffer), scale, buffer) << "\"]";
  }
  out << '}' << '\0';
}

}  // namespace

Result<HeapText> DailyTotals::take_result(const Heap& heap) {
  RECKON_CHECK(marks_.check());
  std::partition(slots().begin(), slots().end(), [](const Day& day) { return day.count != 0; });
  const std::span<Day> days = slots().first(size_);
  std::ranges::sort(days, {}, &Day::number);

  const int scale = largest_scale_in(days);
  RECKON_TRY(size, size_of_json(days, scale));
  char* text =
      size <= SIZE_MAX ? heap.allocate_array<char>(static_cast<std::size_t>(size)) : nullptr;
  if (text == nullptr) {
    return no_memory();
  }
  Writer out({text, static_cast<std::size_t>(size)});
  write_json(out, days, scale);
  return HeapText{text};
}

// A file imported with the wrong separator has each whole row in its first column, and no amounts.
// Skipping those rows would give an empty report with no error.
Status DailyTotals::skip(const Input& x) {
  const Status whole_row = refuse_whole_row(trim(x.text), Fault::invalid);
  return whole_row || as_datetime(x) ? Status(success) : whole_row;
}

Error DailyTotals::no_date() {
  return invalid(
             "has no date, so it would vanish from the report: give its row one, or leave such "
             "rows out with WHERE to_date(x) IS NOT NULL")
      .about(1);
}

Status DailyTotals::grow(const Heap& heap) {
  const std::uint32_t capacity = std::max<std::uint32_t>(2 * capacity_, 8);
  Day* larger = heap.allocate_array<Day>(capacity);
  if (larger == nullptr) {
    return no_memory();
  }
  std::uninitialized_value_construct_n(larger, capacity);
  const std::span<Day> earlier = slots();
  slots_ = larger;
  capacity_ = capacity;
  for (const Day& day : earlier) {
    if (day.count != 0) {
      slot_of(day.number) = day;
    }
  }
  heap.release(earlier.data());
  return success;
}

}  // namespace reckon::functions

#include "functions/day_list.hpp"

#include <algorithm>
#include <new>

#include "functions/money_sum.hpp"
#include "read/days.hpp"

namespace reckon {

Status DayList::read(std::string_view json, const Heap& heap) {
  const Status status = days_ == nullptr ? read_days(json, heap) : success;
  if (!status) {
    clear(heap);
  }
  return status;
}

void DayList::clear(const Heap& heap) {
  release_days({days_, size_}, heap);
  *this = {};
}

Status DayList::read_days(std::string_view json, const Heap& heap) {
  // Each day has one bracket. The other bound keeps damaged text from asking for much.
  const auto brackets = static_cast<std::size_t>(std::count(json.begin(), json.end(), '['));
  days_ = heap.allocate_array<Day>(std::min(brackets, json.size() / shortest_written_day) + 1);
  if (days_ == nullptr) {
    return no_memory();
  }
  DecimalBuffer buffer;
  for (DayReader reader(json);;) {
    RECKON_TRY(written, reader.next(buffer));
    if (!written) {
      return success;
    }
    Day* day = new (days_ + size_++) Day{day_number(written->date), written->count, {}};
    RECKON_CHECK(day->total.add(written->total, 1, heap));
  }
}

std::span<const Day> DayList::days_in(const Buckets& buckets) const {
  const auto first_from = [this](int number) {
    return std::ranges::lower_bound(days(), number, {}, &Day::number);
  };
  const int stop = buckets.stop() ? day_number(buckets.stop()->date) : last_day + 1;
  return {first_from(day_number(buckets.start().date)), first_from(stop)};
}

Result<std::int64_t> DayList::count_in(const Buckets& buckets) const {
  std::int64_t count = 0;
  for (const Day& day : days_in(buckets)) {
    const std::optional<std::int64_t> more = checked_add(count, day.count);
    if (!more) {
      return no_answer("the count is out of range for a 64-bit INTEGER");
    }
    count = *more;
  }
  return count;
}

Result<double> DayList::total_in(const Buckets& buckets) const {
  DecimalBuffer buffer;
  DecimalBuffer days_buffer;
  Number total;
  for (const Day& day : days_in(buckets)) {
    total = add(total, day.total.value(days_buffer), 1, buffer);
  }
  return real_result(total, functions::sum_advice);
}

}  // namespace reckon

#include "functions/reports/balances.hpp"

#include <algorithm>
#include <climits>
#include <new>

#include "functions/money/real_result.hpp"
#include "ledger/stored_days.hpp"

namespace reckon {

Status Balances::read(const Input& days, const Heap& heap) {
  if (days.storage != Storage::text) {
    return invalid("should come from daily_totals, which gives text");
  }
  const Status status = balances_ == nullptr ? read_json(days.text, heap) : success;
  if (!status) {
    clear(heap);
  }
  return status;
}

void Balances::clear(const Heap& heap) {
  for (const Balance& balance : std::span(balances_, size_)) {
    balance.total.release(heap);
  }
  heap.release(balances_);
  *this = {};
}

Result<std::int64_t> Balances::count_in(Stretch stretch) const {
  const Balance& before = at_end_of(stretch.eve);
  const Balance& through = at_end_of(stretch.last);
  const std::uint64_t count = through.count - before.count;
  const auto borrow = static_cast<std::uint32_t>(through.count < before.count);
  if (through.count_carries - before.count_carries != borrow || count > INT64_MAX) {
    return no_answer("the count is out of range for a 64-bit INTEGER");
  }
  return static_cast<std::int64_t>(count);
}

Result<double> Balances::total_in(Stretch stretch) const {
  DecimalBuffer buffer;
  DecimalBuffer other_buffer;
  const Number before = at_end_of(stretch.eve).total.value(other_buffer);
  return real_result(add(at_end_of(stretch.last).total.value(buffer), before, -1, buffer),
                     sum_advice);
}

Result<double> Balances::balance_on(int day) const {
  DecimalBuffer buffer;
  return real_result(at_end_of(day).total.value(buffer), sum_advice);
}

Status Balances::read_json(std::string_view json, const Heap& heap) {
  balances_ = heap.allocate_array<Balance>(most_days_in(json) + 1);
  if (balances_ == nullptr) {
    return no_memory();
  }
  new (balances_ + size_++) Balance{INT_MIN, 0, 0, {}};
  DecimalBuffer buffer;
  DecimalBuffer other_buffer;
  DayReader reader(json);
  RECKON_TRY(opening, reader.opening(buffer));
  RECKON_CHECK(balances_->total.add(opening.value_or(Number()), 1, heap));
  for (const Balance* before = balances_;; ++before) {
    RECKON_TRY(day, reader.next(buffer));
    if (!day) {
      return success;
    }
    const std::uint64_t count = before->count + static_cast<std::uint64_t>(day->count);
    const std::uint32_t carries =
        before->count_carries + static_cast<std::uint32_t>(count < before->count);
    auto* balance = new (balances_ + size_++) Balance{day_number(day->date), carries, count, {}};
    RECKON_CHECK(
        balance->total.add(add(before->total.value(other_buffer), day->total, 1, buffer), 1, heap));
  }
}

const Balances::Balance& Balances::at_end_of(int day) const {
  return *(std::ranges::upper_bound(balances_, balances_ + size_, day, {}, &Balance::day) - 1);
}

}  // namespace reckon

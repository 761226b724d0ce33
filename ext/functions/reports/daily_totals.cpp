#include "functions/reports/daily_totals.hpp"

#include "functions/reports/stored_days.hpp"

namespace reckon::functions {

Status DailyTotals::add(int /*weight*/, const Heap& heap, const Input& days) {
  if (days.storage == Storage::lost) {
    return no_memory();
  }
  if (!trim(days.text).starts_with('{')) {
    return is_empty(days)
               ? missing()
               : invalid(
                     "is not a stored result to merge: to total rows, give a date and an "
                     "amount, as in daily_totals(x, amount)");
  }
  DecimalBuffer buffer;
  for (DayReader reader(days.text);;) {
    RECKON_TRY(day, reader.next(buffer));
    if (!day) {
      return success;
    }
    RECKON_CHECK(days_.add(day->date, day->count, day->total, 1, heap));
  }
}

Result<HeapText> DailyTotals::take_result(const Heap& heap) {
  RECKON_CHECK(marks_.check());
  days_.sort();
  return write_days(days_, heap);
}

Error DailyTotals::no_date() {
  return invalid(
      "has no date, so it would vanish from the report: give its row one with "
      "coalesce(to_date(x), '2024-01-01'). WHERE to_date(x) IS NOT NULL leaves such rows out, "
      "which drops their money");
}

Status DailySpans::add(int /*weight*/, const Heap& heap, const Input& start, const Input& stop,
                       const Input& amount) {
  const Result<Amount> money = as_money(amount);
  if (!money) {
    return money.fault() == Fault::missing ? check_skipped_row(start) : money.error().about(2);
  }
  const Result<DateTime> opens = as_datetime(start);
  if (!opens) {
    return opens.fault() == Fault::missing ? no_date().about(2) : opens.error();
  }
  const Result<DateTime> closes = as_datetime(stop);
  if (!closes && closes.fault() != Fault::missing) {
    return closes.error().about(1);
  }
  if (closes && closes->date < opens->date) {
    return no_answer(
        "its stop is before its start: correct the row, or to count it as never open, "
        "pass max(to_date(start), to_date(stop)) as the stop");
  }
  marks_.add(money->spelling, 1);
  RECKON_CHECK(days_.add(opens->date, 1, money->number, 1, heap));
  return closes ? days_.add(closes->date, 1, money->number, -1, heap) : success;
}

}  // namespace reckon::functions

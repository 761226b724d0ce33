#include "functions/reports/daily_totals.hpp"

#include "ledger/stored_days.hpp"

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
  return parts_.add(days.text, days_, heap);
}

[[gnu::noinline]] Status DailyTotals::add_unusual_row(const Input& x, const Result<Amount>& money,
                                                      const Result<Amount>& stated,
                                                      const Heap& heap) {
  if (money.fault() != Fault::missing) {
    return money ? stated.error().about(2) : money.error().about(1);
  }
  if (stated.fault() == Fault::missing) {
    return check_skipped_row(x);
  }
  const Result<Date> day = day_of(x);
  // A caption such as "Closing balance" may stand where the date would.
  const bool is_caption = x.storage == Storage::text && std::ranges::none_of(x.text, is_digit);
  if (!day) {
    return is_caption && day.fault() != Fault::ambiguous ? Status(success) : day.error();
  }
  if (!stated) {
    return stated.error().about(2);
  }
  RECKON_CHECK(check_spelling(*stated));
  return stated_.add(*day, stated->number, nullptr, heap);
}

Result<HeapText> DailyTotals::take_result(const Heap& heap) {
  RECKON_CHECK(marks_.check());
  days_.sort();
  // One call has either rows or parts.
  DecimalBuffer buffer;
  RECKON_TRY(of_rows, stated_.opening(days_, buffer, heap));
  RECKON_TRY(of_parts, parts_.opening(days_, buffer, heap));
  return write_days(of_rows ? of_rows : of_parts, days_, heap);
}

void DailyTotals::release(const Heap& heap) const {
  days_.release(heap);
  stated_.release(heap);
  parts_.release(heap);
}

Error DailyTotals::no_date() {
  return invalid(
      "has no date, so it would vanish from the report: give its row one with "
      "coalesce(to_date(x), '2024-01-01'). WHERE to_date(x) IS NOT NULL leaves such rows out, "
      "which drops their money");
}

Error DailyTotals::two_days() {
  return ambiguous(
      "is on another day in UTC: pass to_date(x, 'wall') for the day as written, to_local(x, zone) "
      "for the day in your own zone, or to_date(x) for the day in UTC");
}

Status DailySpans::add(int /*weight*/, const Heap& heap, const Input& start, const Input& stop,
                       const Input& amount) {
  const Result<Amount> money = as_money(amount);
  if (!money) {
    return money.fault() == Fault::missing ? check_skipped_row(start) : money.error().about(2);
  }
  const Result<Date> opens = day_of(start);
  if (!opens) {
    return opens.fault() == Fault::missing ? no_date().about(2) : opens.error();
  }
  const Result<Date> closes = day_of(stop);
  if (!closes && closes.fault() != Fault::missing) {
    return closes.error().about(1);
  }
  if (closes && *closes < *opens) {
    return no_answer(
        "its stop is before its start: correct the row, or to count it as never open, "
        "pass max(to_date(start), to_date(stop)) as the stop");
  }
  RECKON_CHECK(check_spelling(*money));
  RECKON_CHECK(days_.add(*opens, 1, money->number, 1, heap));
  return closes ? days_.add(*closes, 1, money->number, -1, heap) : success;
}

}  // namespace reckon::functions

#include "import/columns/kind.hpp"

#include "import/columns/order.hpp"

namespace reckon::importer {
namespace {

bool has_year_near(const DateEvidence& dates, const DateEvidence& entries) {
  const Years span = years_of(entries);
  for (int digits = 0; digits < 100; ++digits) {
    const int year = year_of_two_digits(digits);
    for (const Years& years : dates.years) {
      if (years.short_ones[static_cast<std::size_t>(digits)] && year >= span.first - 1 &&
          year <= span.last + 1) {
        return true;
      }
    }
  }
  return false;
}

bool has_codes(const AmountEvidence& amounts) {
  return amounts.code && 2 * amounts.count_of(Numeral::fraction) < amounts.count;
}

bool is_all_plain(const AmountEvidence& amounts) {
  return amounts.count_of(Numeral::plain) == amounts.count;
}

Holds holds_of_amounts(const Evidence& column) {
  const AmountEvidence& amounts = column.amounts;
  if (has_codes(amounts) || amounts.long_one || amounts.second_unit) {
    return Holds::text;
  }
  if (is_all_plain(amounts)) {
    return amounts.count == column.filled ? Holds::integers : Holds::text;
  }
  const std::size_t digits_and_spaces =
      amounts.count_of(Numeral::plain) + amounts.count_of(Numeral::spaced);
  return digits_and_spaces == amounts.count ? Holds::text : Holds::reals;
}

}  // namespace

bool has_days(const Evidence& column, const Evidence* entries) {
  const DateEvidence& dates = column.dates;
  return column.is_most(dates.count) &&
         (dates.short_years < dates.count ||
          (entries != nullptr && has_year_near(dates, entries->dates)));
}

Holds holds_of(const Evidence& column, const Evidence* entries, Wanted wanted) {
  const DateEvidence& dates = column.dates;
  const Holds dated = dates.has_time ? Holds::timestamps : Holds::dates;
  if (wanted == Wanted::text_or_dates) {
    return has_days(column, entries) && !dates.has_zone ? dated : Holds::text;
  }
  if (wanted != Wanted::anything) {
    const Holds typed = wanted == Wanted::dates ? dated : Holds::integers;
    return wanted == Wanted::text ? Holds::text : typed;
  }
  if (column.filled == 0) {
    return Holds::nothing;
  }
  if (column.is_most(dates.count)) {
    const bool is_sure = column.is_most(dates.count - dates.numbered) && has_days(column, entries);
    return is_sure && !dates.has_zone ? dated : Holds::text;
  }
  return column.is_most(column.amounts.count) ? holds_of_amounts(column) : Holds::text;
}

Status check_amounts_fit(const AmountEvidence& amounts, const Column& column, Refusal& refuse) {
  const bool keeps_long = column.keeps_integers && is_all_plain(amounts) && !amounts.has_large;
  const bool changes_code =
      column.keeps_integers ? static_cast<bool>(amounts.code) : has_codes(amounts);
  if (changes_code || (amounts.long_one && !keeps_long)) {
    return refuse(
        "the table's column {} takes numbers, and would change {}: create the table with that "
        "column as TEXT, or load its first file with {}",
        Quoted{column.name}, changes_code ? amounts.code : amounts.long_one,
        TextOption{column.name});
  }
  if (amounts.second_unit) {
    return refuse(
        "the table's column {} takes numbers, and would lose the units of {} and {}: create the "
        "table with that column as TEXT, or load its first file with {}",
        Quoted{column.name}, amounts.first_unit, amounts.second_unit, TextOption{column.name});
  }
  return success;
}

}  // namespace reckon::importer

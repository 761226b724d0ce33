#include "read/date/near_miss.hpp"

#include "read/period/label.hpp"
#include "read/scanner.hpp"
#include "read/words/names.hpp"

namespace reckon {
namespace {

// Jul-23 or 23 Jul.
bool is_month_and_two_digits(Scanner in) {
  const bool month_first = take_month(in).has_value();
  const auto take_gap = [&in] {
    return in.take_mark('-') || in.take_mark('/') || in.take_spaces();
  };
  const bool has_digits = (!month_first || take_gap()) && in.take_digits().has_size(1, 2);
  return has_digits && (month_first || (take_gap() && take_month(in))) && in.at_end();
}

// 13 jui 2023.
bool has_unknown_month(Scanner in) {
  const auto take_gap = [&in] {
    return in.take_mark('-') || in.take_mark('.') || in.take_spaces();
  };
  const bool has_day = in.take_digits().has_size(1, 2) && take_gap();
  return has_day && !take_month(in) && in.take_letters().size() >= 3 && take_gap() &&
         in.take_digits().size() == 4;
}

}  // namespace

Error refusal_of_near_miss(std::string_view text, const Error& otherwise) {
  for (const MonthOrder order : {MonthOrder::my, MonthOrder::ym}) {
    if (const std::optional<Label> month = read_short_month(text, order);
        month && is_month(month->number)) {
      return invalid(
          "is not a date: its number may be a day or a year; to_date(x, '{}') takes it for the "
          "month {}",
          order == MonthOrder::my ? "my" : "ym", *month);
    }
  }
  if (is_month_and_two_digits(Scanner(text))) {
    return invalid("is not a date: its number may be a day or a year, so write the year in full");
  }
  if (has_unknown_month(Scanner(text))) {
    return invalid(
        "is not a date: its word is no month's name, or could be two, so write it in full");
  }
  return otherwise;
}

}  // namespace reckon

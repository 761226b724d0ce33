#include "read/period/calendar.hpp"

#include <algorithm>
#include <optional>

#include "date/names.hpp"
#include "read/scanner.hpp"
#include "read/words/names.hpp"

namespace reckon {
namespace {

// The US National Retail Federation's: 4-5-4 ends sat nearest end of jan, named by start.
constexpr Calendar nrf{.rule = Calendar::Rule::nearest_weekday,
                       .named_by_start = true,
                       .first_month = 2,
                       .end_weekday = 5,
                       .pattern = find_week_pattern("4-5-4")};

Error not_a_calendar() {
  return unrecognised(
      "is not a calendar: use a month from 1 to 12, 'starts april 6', 'ends sep', 'iso', 'sun', "
      "'4-4-5 ends last sat of sep', '4-5-4 ends sat nearest end of jan', '12-12-12-16 ends sun "
      "nearest sep 1' or 'nrf'");
}

constexpr int leap_year = 2000;

// A month, and a day if one follows. Without one, the day is 0.
Result<Date> take_month_and_day(Scanner& in) {
  const std::optional<int> month = take_month(in, take_english_month);
  if (!month) {
    return not_a_calendar();
  }
  in.take_spaces();
  const Digits day = in.take_digits();
  if (day && (day.value < 1 || day.value > days_in_month(leap_year, *month))) {
    return invalid("is not a calendar: {} has no such day", month_name(*month));
  }
  return Date{leap_year, *month, static_cast<int>(day.value)};
}

Result<Calendar> take_fixed_start(Scanner& in) {
  RECKON_TRY(start, take_month_and_day(in));
  return Calendar{.first_month = start.month, .start_day = std::max(start.day, 1)};
}

Result<Calendar> take_ending(Scanner& in, const WeekPattern& pattern) {
  const bool ends = in.take_word("ends");
  const bool last = in.take_word("last");
  const std::optional<int> weekday = take_weekday(in, take_english_weekday);
  if (!ends || !weekday || !in.take_word(last ? "of" : "nearest")) {
    return not_a_calendar();
  }
  const bool at_month_end = last || in.take_word("end");
  if (at_month_end && !last && !in.take_word("of")) {
    return not_a_calendar();
  }
  RECKON_TRY(anchor, take_month_and_day(in));
  if (at_month_end != (anchor.day == 0)) {
    return not_a_calendar();
  }
  const bool ends_month = at_month_end || anchor == last_day_of_month(anchor);
  return Calendar{.rule = last ? Calendar::Rule::last_weekday : Calendar::Rule::nearest_weekday,
                  .first_month = ends_month ? anchor.month % 12 + 1 : anchor.month,
                  .start_day = ends_month ? 1 : anchor.day + 1,
                  .end_weekday = *weekday,
                  .pattern = &pattern};
}

Result<Calendar> take_year(Scanner& in) {
  if (in.take_word("nrf")) {
    return nrf;
  }
  if (in.take_word("starts")) {
    return take_fixed_start(in);
  }
  if (in.take_word("ends")) {
    const std::optional<int> last_month = take_month(in, take_english_month);
    return last_month ? calendar_starting(*last_month % 12 + 1) : not_a_calendar();
  }
  if (const std::optional<int> weekday =
          in.take_word("iso") ? 0 : take_weekday(in, take_english_weekday)) {
    return Calendar::of_weeks_from(*weekday);
  }
  const std::string_view numbers = in.take_while([](char c) { return is_digit(c) || c == '-'; });
  if (const WeekPattern* pattern = find_week_pattern(numbers)) {
    return take_ending(in, *pattern);
  }
  if (in.take_word("ends")) {
    return invalid(
        "is not a calendar: its weeks must be 4-4-5, 4-5-4 or 5-4-4, or 12-12-12-16 with the 16 in "
        "any place");
  }
  const Digits month = Scanner(numbers).take_digits();
  return month && month.text == numbers ? calendar_starting(month.value) : not_a_calendar();
}

Status take_naming(Scanner& in, Calendar& calendar) {
  const bool by = in.take_word("by");
  calendar.named_by_start = in.take_word("start");
  return by && (calendar.named_by_start || in.take_word("end")) ? Status(success)
                                                                : not_a_calendar();
}

Status take_extra_week(Scanner& in, Calendar& calendar) {
  const bool is_begun = in.take_word("week") && in.take_word("in");
  const Period period = in.take_word("month") ? Period::month : Period::quarter;
  const Digits number = period == Period::month || in.take_word("q") ? in.take_digits() : Digits{};
  if (!is_begun || !number) {
    return invalid("is not a calendar: write 'extra week in q1' or 'extra week in month 3'");
  }
  if (!calendar.is_week_based()) {
    return invalid("is not a calendar: only a year of whole weeks has an extra week");
  }
  const WeekDivision& periods = calendar.pattern->by(period);
  if (number.value < 1 || number.value > periods.count()) {
    return invalid("is not a calendar: its {}s run from 1 to {}", row_of(period).name,
                   periods.count());
  }
  calendar.weeks_before_extra = periods.weeks_before(static_cast<int>(number.value));
  return success;
}

}  // namespace

Result<Calendar> read_calendar(std::string_view text) {
  Scanner in(trim(text));
  RECKON_TRY(year, take_year(in));
  Calendar calendar = year;
  bool is_named = false;
  bool has_extra_week = false;
  while (!in.at_end()) {
    in.take_mark(',');
    if (!is_named && in.take_word("named")) {
      is_named = true;
      RECKON_CHECK(take_naming(in, calendar));
    } else if (!has_extra_week && in.take_word("extra")) {
      has_extra_week = true;
      RECKON_CHECK(take_extra_week(in, calendar));
    } else {
      return not_a_calendar();
    }
  }
  return calendar;
}

}  // namespace reckon

#include "read/period/calendar.hpp"

#include <algorithm>
#include <optional>

#include "date/names.hpp"
#include "read/scanner.hpp"
#include "read/words/names.hpp"
#include "read/words/small_words.hpp"

namespace reckon {
namespace {

// The US National Retail Federation's: 4-5-4 ends sat nearest end of jan, named by start.
constexpr Calendar nrf{.rule = Calendar::Rule::nearest_weekday,
                       .naming = Calendar::Naming::by_start,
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

void skip_small_words(Scanner& in) {
  if (!in.take_word("on") && !in.take_word("in")) {
    in.take_word("at");
  }
  in.take_word("the");
}

Digits take_day_of_month(Scanner& in) {
  const Digits day = in.take_digits();
  if (day) {
    take_ordinal_ending(in);
    in.take_word("of");
    in.take_spaces();
  }
  return day;
}

// A month, with its day on either side. Without one, the day is 0.
Result<Date> take_month_and_day(Scanner& in) {
  Digits day = take_day_of_month(in);
  const std::optional<int> month = take_month(in, take_english_month);
  if (!month) {
    return not_a_calendar();
  }
  in.take_spaces();
  if (Scanner ahead = in; !day && (ahead.take_word("the"), is_digit(ahead.peek()))) {
    in = ahead;
    day = in.take_digits();
    take_ordinal_ending(in);
  }
  if (day && (day.value < 1 || day.value > days_in_month(leap_year, *month))) {
    return invalid("is not a calendar: {} has no such day", month_name(*month));
  }
  return Date{leap_year, *month, static_cast<int>(day.value)};
}

// That day of a month that is written with no day.
Result<Date> take_month_alone(Scanner& in, int day) {
  RECKON_TRY(written, take_month_and_day(in));
  return written.day == 0 ? Result<Date>(date_in_month(month_number(written), day))
                          : not_a_calendar();
}

// A day, or a month alone.
Result<Date> take_end(Scanner& in) {
  skip_small_words(in);
  if (in.take_word("end")) {
    return in.take_word("of") ? take_month_alone(in, 31) : not_a_calendar();
  }
  return take_month_and_day(in);
}

// The month-based calendar that starts on the next day.
Calendar ending_on(Date anchor) {
  const bool ends_month = anchor == last_day_of_month(anchor);
  return {.first_month = ends_month ? anchor.month % 12 + 1 : anchor.month,
          .start_day = ends_month ? 1 : anchor.day + 1};
}

Result<Calendar> take_fixed_start(Scanner& in) {
  skip_small_words(in);
  RECKON_TRY(start, take_month_and_day(in));
  return Calendar{.first_month = start.month, .start_day = std::max(start.day, 1)};
}

// A year that is said to end on February 28 takes in a leap day too.
Result<Calendar> take_fixed_end(Scanner& in) {
  RECKON_TRY(end, take_end(in));
  const bool ends_month = end.day == 0 || end.day == common_month_length(end.month);
  return ending_on(ends_month ? last_day_of_month(end) : end);
}

Result<Date> take_nearest(Scanner& in) {
  if (!in.take_word("nearest") && !in.take_word("closest")) {
    return not_a_calendar();
  }
  in.take_word("to");
  const Result<Date> anchor = take_end(in);
  return !anchor || anchor->day != 0 ? anchor : not_a_calendar();
}

Result<Calendar> take_ending(Scanner& in, const WeekPattern& pattern) {
  const bool ends = in.take_word("ends");
  skip_small_words(in);
  const bool last = in.take_word("last");
  const bool in_month = last || in.take_word("first") || in.take_word("1st");
  const std::optional<int> weekday = take_weekday(in, take_english_weekday);
  if (!ends || !weekday || (in_month && !in.take_word("of") && !in.take_word("in"))) {
    return not_a_calendar();
  }
  // A month's first such weekday is the one nearest its 4th.
  RECKON_TRY(anchor, in_month ? take_month_alone(in, last ? 31 : 4) : take_nearest(in));
  Calendar calendar = ending_on(anchor);
  calendar.rule = last ? Calendar::Rule::last_weekday : Calendar::Rule::nearest_weekday;
  calendar.end_weekday = *weekday;
  calendar.pattern = &pattern;
  return calendar;
}

struct EitherEnd {
  Date day;  // as take_month_and_day gives it
};

Writer& operator<<(Writer& out, EitherEnd either) {
  for (const char* start : {"'starts ", " or 'ends "}) {
    const std::string_view month = month_name(either.day.month);
    out << start << static_cast<char>(month.front() | 0x20) << after(month, 1);
    if (either.day.day != 0) {
      out << ' ' << either.day.day;
    }
    out << '\'';
  }
  return out;
}

Result<Calendar> take_year(Scanner& in) {
  if (in.take_word("nrf")) {
    return nrf;
  }
  if (in.take_word("calendar")) {
    in.take_word("year");
    return Calendar{};
  }
  if (in.take_word("starts")) {
    return take_fixed_start(in);
  }
  if (in.take_word("ends")) {
    return take_fixed_end(in);
  }
  if (Scanner ahead = in; const Result<Date> day = take_month_and_day(ahead)) {
    return invalid("is not a calendar until you say which end of the year it is: write {}",
                   EitherEnd{*day});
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
  if (!in.take_word("by")) {
    return not_a_calendar();
  }
  if (!in.take_word("both")) {
    const bool by_start = in.take_word("start");
    calendar.naming = by_start ? Calendar::Naming::by_start : Calendar::Naming::by_end;
    return by_start || in.take_word("end") ? Status(success) : not_a_calendar();
  }
  if (calendar.ends_with_december()) {
    return invalid(
        "is not a calendar: a year that ends with December has one number, so leave out 'named by "
        "both'");
  }
  if (calendar.naming != Calendar::Naming::by_end) {
    return invalid(
        "is not a calendar: 'nrf' is named by start, so write '4-5-4 ends sat nearest end of jan, "
        "named by both'");
  }
  calendar.naming = Calendar::Naming::by_both;
  return success;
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

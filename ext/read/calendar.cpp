#include "read/calendar.hpp"

#include <optional>

#include "date/names.hpp"
#include "read/names.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

// The US National Retail Federation's: 4-5-4 ends sat nearest end of jan, named by start.
constexpr Calendar nrf{.rule = Calendar::Rule::nearest_weekday,
                       .first_month = 2,
                       .end_weekday = 5,
                       .long_month = 1,
                       .named_by_start = true};

Error not_a_calendar() {
  return unrecognised(
      "is not a calendar: use a month from 1 to 12, 'starts april 6', 'ends sep', 'iso', 'sun', "
      "'4-4-5 ends last sat of sep', '4-5-4 ends sat nearest end of jan' or 'nrf'");
}

Result<Calendar> take_fixed_start(Scanner& in) {
  std::optional<int> month = take_month(in, take_english_month);
  if (!month) {
    return not_a_calendar();
  }
  in.take_spaces();
  Digits day = in.take_digits();
  constexpr int leap_year = 2000;
  if (day && (day.value < 1 || day.value > days_in_month(leap_year, *month))) {
    return invalid("is not a calendar: {} has no such day", month_name(*month));
  }
  return Calendar{.first_month = *month, .start_day = day ? static_cast<int>(day.value) : 1};
}

Result<Calendar> take_ending(Scanner& in, int long_month) {
  if (!in.take_word("ends")) {
    return not_a_calendar();
  }
  const bool last = in.take_word("last");
  std::optional<int> weekday = take_weekday(in, take_english_weekday);
  const bool linked =
      (last || (in.take_word("nearest") && in.take_word("end"))) && in.take_word("of");
  std::optional<int> last_month = take_month(in, take_english_month);
  if (!weekday || !linked || !last_month) {
    return not_a_calendar();
  }
  return Calendar{.rule = last ? Calendar::Rule::last_weekday : Calendar::Rule::nearest_weekday,
                  .first_month = *last_month % 12 + 1,
                  .end_weekday = *weekday,
                  .long_month = long_month};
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
  if (in.take("4-4-5")) {
    return take_ending(in, 2);
  }
  if (in.take("4-5-4")) {
    return take_ending(in, 1);
  }
  if (in.take("5-4-4")) {
    return take_ending(in, 0);
  }
  Digits month = in.take_digits();
  return month ? calendar_starting(month.value) : not_a_calendar();
}

}  // namespace

Result<Calendar> read_calendar(std::string_view text) {
  Scanner in(trim(text));
  RECKON_TRY(year, take_year(in));
  Calendar calendar = year;
  if (in.at_end()) {
    return calendar;
  }
  in.take_mark(',');
  if (!in.take_word("named") || !in.take_word("by")) {
    return not_a_calendar();
  }
  calendar.named_by_start = in.take_word("start");
  if (!(calendar.named_by_start || in.take_word("end")) || !in.at_end()) {
    return not_a_calendar();
  }
  return calendar;
}

}  // namespace reckon

#include "read/calendar.hpp"

#include <functional>

#include "fuzz/fuzz.hpp"

namespace reckon::test {

void check(std::string_view text) {
  const Result<Calendar> calendar = read_calendar(text);
  if (!accepted(calendar)) {
    return;
  }
  const auto elsewhere =
      static_cast<int>(std::hash<std::string_view>()(text) % (last_day - first_day));
  for (const int day : {first_day, last_day, first_day + elsewhere}) {
    const Date date = date_of_day(day);
    const Quarter quarter = calendar->quarter_of(date);
    const int start = calendar->first_day_of(quarter);
    require(start <= day && day < calendar->first_day_of(quarter.next()),
            "a day is in its quarter");
    require(text_of(calendar->label_of(calendar->quarter_of(date_of_day(start)))) ==
                text_of(calendar->label_of(quarter)),
            "a quarter's first day leads back to it");
    require((calendar->month_of(date) - 1) / 3 == quarter.index, "a month is in its quarter");
    require(calendar->week_of(date) >= 1 && calendar->week_of(date) <= 53,
            "a year has 53 weeks at most");
  }
}

}  // namespace reckon::test

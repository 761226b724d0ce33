#include "read/period/calendar.hpp"

#include <functional>

#include "date/calendar_shift.hpp"
#include "fuzz/fuzz.hpp"
#include "read/period/label.hpp"

namespace reckon::test {
namespace {

void check_shift(const Calendar& calendar, Period period, Date from, int count) {
  if (const Result<DateTime> to = shift_in(calendar, period, {from}, count, Direction::forward);
      accepted(to)) {
    require(boundaries_crossed(calendar, period, to->date, from) == count,
            "a shift by n lands n periods away");
    require(count < 0 || periods_to_add(calendar, period, *to, {from}) == count,
            "a difference undoes a shift");
  }
}

}  // namespace

void check(std::string_view text) {
  const Result<Calendar> calendar = read_calendar(text);
  if (!accepted(calendar)) {
    return;
  }
  const auto elsewhere =
      static_cast<int>(std::hash<std::string_view>()(text) % (last_day - first_day));
  for (const int day : {first_day, last_day, first_day + elsewhere}) {
    const Date date = date_of_day(day);
    for (const Period period : {Period::year, Period::quarter, Period::month, Period::week}) {
      const Place place = calendar->place_of(period, date);
      require(calendar->first_day_of(place) <= day &&
                  day < calendar->first_day_of(calendar->next(place)),
              "a day is in its period");
      const Result<Label> label = read_label(text_of(calendar->label_of(place)));
      if (const Result<Date> start = calendar->start_of(place); accepted(start)) {
        require(label && *calendar->start_of(*label) == *start, "a label reads back to its start");
        require(calendar->place_of(period, *start).index == place.index,
                "a start leads back to its period");
      }
      const int before = year_before(*calendar, period, day);
      require(year_before(*calendar, period, day - 1) <= before && day - before >= 364 &&
                  day - before <= 371,
              "a year before is about a year, and keeps the order of days");
      if (period != Period::week) {
        check_shift(*calendar, period, date, elsewhere % 2001 - 1000);
      }
    }
  }
}

}  // namespace reckon::test

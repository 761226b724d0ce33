#include "read/period/calendar.hpp"

#include <gtest/gtest.h>

#include <chrono>

#include "date/grid.hpp"
#include "date/shift.hpp"
#include "read/date/datetime.hpp"
#include "read/date/iso.hpp"
#include "read/period/label.hpp"
#include "support/naive_calendar.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

std::string naive_text(Date date) {
  std::string text = std::to_string(100'000'000 + date.year * 10'000 + date.month * 100 + date.day);
  return text.substr(1).insert(6, "-").insert(4, "-");
}

bool gives(const Result<DateTime>& got, Date wanted) {
  return naive::in_range(wanted) ? got && got->date == wanted && got->time == Time{} : !got;
}

// Calls `holds` with each day and its count from 0000-01-01.
template <class Predicate>
void expect_of_every_day(Predicate holds) {
  int count = 0;
  for (Date date{0, 1, 1}; naive::in_range(date); date = naive::tomorrow(date), ++count) {
    if (!holds(date, count)) {
      FAIL() << naive_text(date);
    }
  }
  EXPECT_EQ(count, 3'652'425);
}

TEST(EveryDay, HasItsNumberAndWeekday) {
  expect_of_every_day([](Date date, int count) {
    const int number = count - 719'528;
    const int saturday = 5;
    return day_number(date) == number && date_of_day(number) == date &&
           weekday_of_day(number) == (saturday + count) % 7;
  });
}

// A calculation may pass through years that no result has.
TEST(EveryDay, FarOutOfRangeHasTheStandardLibrarysNumber) {
  using namespace std::chrono;
  int checked = 0;
  const sys_days last = year::max() / 12 / 31;
  for (sys_days day = year::min() / 1 / 1; day <= last; day += days{97}) {
    const year_month_day civil{day};
    const Date date{static_cast<int>(civil.year()),
                    static_cast<int>(static_cast<unsigned>(civil.month())),
                    static_cast<int>(static_cast<unsigned>(civil.day()))};
    const auto number = static_cast<int>(day.time_since_epoch().count());
    ASSERT_TRUE(day_number(date) == number && date_of_day(number) == date &&
                is_leap_year(date.year) == civil.year().is_leap())
        << number;
    ++checked;
  }
  EXPECT_GT(checked, 65'000 * 365 / 97);
}

TEST(EveryDay, IsWrittenAndReadByBothReaders) {
  expect_of_every_day([](Date date, int /*count*/) {
    const std::string text = naive_text(date);
    PrintBuffer buffer;
    return printed(buffer, date) == text && read_iso(text) == DateTime{date} &&
           gives(read_datetime(text), date);
  });
}

TEST(EveryDay, ThatEndsAMonthIsFollowedByNoOther) {
  expect_of_every_day([](Date date, int /*count*/) {
    if (naive::tomorrow(date).day != 1) {
      return true;
    }
    const std::string impossible = naive_text({date.year, date.month, date.day + 1});
    return !read_iso(impossible) && !read_datetime(impossible);
  });
}

TEST(EveryDay, ShiftsAndRoundsByAQuarter) {
  static constexpr Unit quarter = unit_named("quarter");
  expect_of_every_day([](Date date, int /*count*/) {
    const Grid grid{step_of(quarter, 1)};
    const Date floor{date.year, date.month - (date.month - 1) % 3, 1};
    return gives(shift({date}, quarter, 1, Direction::back), naive::add_months(date, -3)) &&
           gives(shift({date}, quarter, 1, Direction::forward), naive::add_months(date, 3)) &&
           gives(grid.find(Boundary::floor, {date}), floor) &&
           gives(grid.find(Boundary::ceil, {date}),
                 date == floor ? date : naive::add_months(floor, 3));
  });
}

std::vector<std::string> calendars() {
  std::vector<std::string> texts;
  for (const std::string month : month_names) {
    for (const char* day : {"", " 6", " 29"}) {
      texts.push_back("starts " + month + day);
    }
    for (const std::string weekday : weekday_names) {
      texts.push_back("4-4-5 ends last " + weekday + " of " + month);
      texts.push_back("5-4-4 ends " + weekday + " nearest end of " + month);
    }
  }
  texts.insert(texts.end(),
               {"starts jan 31", "starts aug 31", "nrf", "iso", "sun", "ends sep", "starts jan 15",
                "ends mar, named by start", "nrf, extra week in month 1"});
  return texts;
}

// Each day is in the same period as the day before, or starts the next, whose label leads to it.
bool follows_yesterday(const Calendar& calendar, Period period, int number) {
  const Date date = date_of_day(number);
  const Place place = calendar.place_of(period, date);
  const Place before = calendar.place_of(period, date_of_day(number - 1));
  const bool starts = calendar.first_day_of(place) == number;
  const Place expected = starts ? calendar.next(before) : before;
  const Place year = calendar.place_of(Period::year, date);
  const int longest = period == Period::week ? 7 : 31 * row_of(period).months + 11;
  return place.start_year == expected.start_year && place.index == expected.index &&
         place.start_year == year.start_year && calendar.first_day_of(place) <= number &&
         number - calendar.first_day_of(place) < longest &&
         number < calendar.first_day_of(calendar.next(place)) &&
         (!starts || (*calendar.start_of(place) == date &&
                      *calendar.end_of(before) == date_of_day(number - 1) &&
                      *calendar.start_of(*read_label(text_of(calendar.label_of(place)))) == date));
}

TEST(FiscalCalendars, TileTheDaysWithEveryPeriodAndReadEveryLabelBack) {
  int checked = 0;
  for (const std::string& text : calendars()) {
    const Result<Calendar> calendar = read_calendar(text);
    ASSERT_TRUE(calendar) << text;
    for (const int start : {first_day + 1, day_number({2096, 1, 1}), last_day - 2999}) {
      for (int number = start; number < start + 3000; ++number, ++checked) {
        const Date date = date_of_day(number);
        const auto holds = [&](Period period) {
          return follows_yesterday(*calendar, period, number);
        };
        ASSERT_TRUE(holds(Period::year) && holds(Period::quarter) && holds(Period::month) &&
                    holds(Period::week) &&
                    calendar->place_of(Period::month, date).index / 3 ==
                        calendar->place_of(Period::quarter, date).index)
            << text << ' ' << text_of(date);
      }
    }
  }
  EXPECT_EQ(checked, calendars().size() * 9000);
}

TEST(FiscalCalendars, OfWeeksEndOnTheirWeekdayNearTheirMonthsEnd) {
  int checked = 0;
  for (const std::string& text : calendars()) {
    const Calendar calendar = *read_calendar(text);
    if (calendar.rule == Calendar::Rule::fixed_start) {
      continue;
    }
    for (int year = 1990; year < 2030; ++year, ++checked) {
      const int end = calendar.first_day_of({Period::year, year}) - 1;
      const int late_by = end - (day_number({year, calendar.first_month, 1}) - 1);
      const int latest = calendar.rule == Calendar::Rule::nearest_weekday ? 3 : 0;
      ASSERT_TRUE(late_by <= latest && late_by > latest - 7) << text << ' ' << year;
      ASSERT_EQ(weekday_of_day(end), calendar.end_weekday) << text << ' ' << year;
    }
  }
  EXPECT_GE(checked, 171 * 40);
}

}  // namespace
}  // namespace reckon::test

// Every shape of calendar against a naive model, which walks to each year's end and counts weeks.
#include <gtest/gtest.h>

#include "date/calendar_shift.hpp"
#include "read/period/calendar.hpp"
#include "read/period/label.hpp"
#include "support/naive_calendar.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

struct Shape {
  std::string name;
  std::vector<int> month_weeks;
  std::vector<int> quarter_months;
};

std::vector<Shape> shapes() {
  const std::vector<int> thirteen(13, 4);
  return {{"4-4-5", {4, 4, 5, 4, 4, 5, 4, 4, 5, 4, 4, 5}, {3, 3, 3, 3}},
          {"4-5-4", {4, 5, 4, 4, 5, 4, 4, 5, 4, 4, 5, 4}, {3, 3, 3, 3}},
          {"5-4-4", {5, 4, 4, 5, 4, 4, 5, 4, 4, 5, 4, 4}, {3, 3, 3, 3}},
          {"16-12-12-12", thirteen, {4, 3, 3, 3}},
          {"12-16-12-12", thirteen, {3, 4, 3, 3}},
          {"12-12-16-12", thirteen, {3, 3, 4, 3}},
          {"12-12-12-16", thirteen, {3, 3, 3, 4}}};
}

struct Model {
  const Shape& shape;
  Date anchor;  // of any year
  int weekday;
  int extra_month;  // from 1

  [[nodiscard]] std::string text() const {
    return shape.name + " ends " + weekday_name(weekday) + " nearest " + month_name(anchor.month) +
           " " + std::to_string(anchor.day) + ", extra week in month " +
           std::to_string(extra_month);
  }

  [[nodiscard]] int last_day_of(int year) const {
    const int day = std::min(anchor.day, naive::month_length(year, anchor.month));
    int end = day_number({year, anchor.month, day}) - 3;
    while (weekday_of_day(end) != weekday) {
      ++end;
    }
    return end;
  }
};

// Whether the period has just those days, at both its ends, and its label leads back to it.
bool spans(const Calendar& calendar, Label label, int first, int stop) {
  const auto holds = [&](int day) {
    const Place place = calendar.place_of(label.period, date_of_day(day));
    const Label got = calendar.label_of(place);
    return got.year == label.year && got.number == label.number &&
           *calendar.start_of(place) == date_of_day(first) &&
           *calendar.end_of(place) == date_of_day(stop - 1) &&
           *calendar.start_of(*read_label(text_of(got))) == date_of_day(first);
  };
  return holds(first) && holds(stop - 1);
}

bool tiles(const Model& model, const Calendar& calendar, int year) {
  const int first = model.last_day_of(year - 1) + 1;
  const int stop = model.last_day_of(year) + 1;
  bool holds = spans(calendar, {Period::year, year, 1}, first, stop);
  int day = first;
  int month = 0;
  int quarter = 0;
  for (const int months : model.shape.quarter_months) {
    const int quarter_start = day;
    for (int i = 0; i < months; ++i) {
      const int weeks = model.shape.month_weeks.at(month++);
      const int days = 7 * weeks + (month == model.extra_month ? stop - first - 364 : 0);
      holds = holds && spans(calendar, {Period::month, year, month}, day, day + days);
      day += days;
    }
    holds = holds && spans(calendar, {Period::quarter, year, ++quarter}, quarter_start, day);
  }
  return holds && day == stop &&
         spans(calendar, {Period::week, year, (stop - first) / 7}, stop - 7, stop);
}

int periods_between(const Calendar& calendar, Period period, Place from, Date to) {
  const int wanted = calendar.first_day_of(calendar.place_of(period, to));
  int count = 0;
  for (; calendar.first_day_of(from) < wanted; from = calendar.next(from)) {
    ++count;
  }
  return count;
}

// A shift lands that many periods away, and a difference is the most that can be added.
bool shifts_truly(const Calendar& calendar, Period period, const DateTime& from, int count) {
  const Period landing = period == Period::year ? Period::quarter : period;
  const Place place = calendar.place_of(landing, from.date);
  const DateTime to = *shift_in(calendar, period, from, count, Direction::forward);
  const Place target = calendar.place_of(landing, to.date);
  const DateTime back = *shift_in(calendar, period, to, count, Direction::back);
  const DateTime just_before = *add_length(to, {-1});
  const bool is_as_far_in = day_number(to.date) - calendar.first_day_of(target) ==
                            day_number(from.date) - calendar.first_day_of(place);
  return periods_between(calendar, landing, place, to.date) ==
             count * (period == Period::year ? 4 : 1) &&
         calendar.first_day_of(calendar.place_of(landing, back.date)) ==
             calendar.first_day_of(place) &&
         to.time == from.time &&
         (!calendar.is_week_based() || is_as_far_in || to.date == *calendar.end_of(target)) &&
         boundaries_crossed(calendar, period, to.date, from.date) == count &&
         periods_to_add(calendar, period, to, from) == count &&
         periods_to_add(calendar, period, from, just_before) == 1 - count;
}

bool shifts_truly_at_random(const Calendar& calendar, Samples& samples) {
  const Period period = samples.one_of({Period::year, Period::quarter, Period::month});
  const Place place = calendar.place_of(Period::month, date_of_day(samples.between(0, 50'000)));
  const int day = calendar.first_day_of(place) + samples.one_of({0, -1, samples.between(0, 30)});
  return shifts_truly(calendar, period, {date_of_day(day), {12, 30}, 0, Form::timestamp},
                      samples.between(1, period == Period::year ? 7 : 20));
}

TEST(WeekBasedYears, OfEveryShapeAnchorAndExtraWeekTileTheDaysAndShiftTruly) {
  Samples samples;
  int checked = 0;
  for (const Shape& shape : shapes()) {
    for (Date anchor{2000, 1, 1}; anchor.year == 2000; anchor = naive::tomorrow(anchor)) {
      for (int extra = 1; extra <= std::ssize(shape.month_weeks); ++extra, ++checked) {
        const Model model{shape, anchor, samples.between(0, 6), extra};
        const Calendar calendar = *read_calendar(model.text());
        int year = samples.one_of({2, 2096, samples.between(1990, 2040), 9990});
        const int common_year = year;
        while (model.last_day_of(year) - model.last_day_of(year - 1) == 364) {
          ++year;
        }
        ASSERT_TRUE(tiles(model, calendar, year) && tiles(model, calendar, common_year) &&
                    shifts_truly_at_random(calendar, samples))
            << model.text() << ' ' << year;
      }
    }
  }
  int months = 0;
  for (const WeekPattern& pattern : week_patterns) {
    months += pattern.by(Period::month).count();
  }
  EXPECT_EQ(checked, 366 * months) << "is every shape in shapes()?";
}

TEST(MonthBasedYears, FromEveryDayShiftTruly) {
  Samples samples;
  int checked = 0;
  for (Date start{2000, 1, 1}; start.year == 2000; start = naive::tomorrow(start)) {
    const Calendar calendar{.first_month = start.month, .start_day = start.day};
    for (int i = 0; i < 100; ++i, ++checked) {
      ASSERT_TRUE(shifts_truly_at_random(calendar, samples)) << text_of(start);
    }
  }
  EXPECT_EQ(checked, 366 * 100);
}

bool reads_back_at_both_ends(const Calendar& calendar) {
  for (const int day : {first_day, last_day}) {
    for (const Period period :
         {Period::year, Period::half, Period::quarter, Period::month, Period::week}) {
      const Label label = calendar.label_of(calendar.place_of(period, date_of_day(day)));
      const Result<Label> read = read_label(text_of(label));
      // ISO's -0001-W52 is refused. It starts before the range, so it stands for no date.
      const bool is_refused = !label.fiscal && label.year < 0;
      if (is_refused ? static_cast<bool>(read) : !read || text_of(*read) != text_of(label)) {
        return false;
      }
    }
  }
  return true;
}

// A week-based year that ends near New Year is numbered up to two years outside the range.
TEST(Labels, OfTheFirstAndLastDayReadBackInEveryCalendar) {
  int checked = 0;
  for (Date anchor{2000, 1, 1}; anchor.year == 2000; anchor = naive::tomorrow(anchor)) {
    const std::string day =
        std::string(month_name(anchor.month)) + " " + std::to_string(anchor.day);
    std::vector<std::string> endings{"ends " + day};
    for (int weekday = 0; weekday < 7; ++weekday) {
      endings.push_back("4-4-5 ends " + std::string(weekday_name(weekday)) + " nearest " + day);
    }
    for (const std::string& ending : endings) {
      for (const char* naming : {", named by end", ", named by start", ", named by both"}) {
        if (const Result<Calendar> calendar = read_calendar(ending + naming)) {
          ASSERT_TRUE(reads_back_at_both_ends(*calendar)) << ending << naming;
          ++checked;
        }
      }
    }
  }
  // A year that ends with December cannot be named by both.
  EXPECT_EQ(checked, (366 * 3 - 1) * 8);
}

}  // namespace
}  // namespace reckon::test

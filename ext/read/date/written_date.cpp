#include "read/date/written_date.hpp"

#include "date/names.hpp"
#include "date/write.hpp"

namespace reckon {
namespace {

Result<Date> read_in_order(const WrittenDate& written, FieldOrder order) {
  const WrittenField& year = order == FieldOrder::ymd ? written.first : written.third;
  const WrittenField& month = order == FieldOrder::mdy ? written.first : written.second;
  const WrittenField& not_first = order == FieldOrder::mdy ? written.second : written.third;
  const WrittenField& day = order == FieldOrder::dmy ? written.first : not_first;
  if ((year.digits != 2 && year.digits != 4) || month.digits > 2 || day.is_name() ||
      day.digits > 2) {
    return invalid("is not a date in the order '{}'", name_of(order));
  }
  const Date date{year.digits == 2 ? year_of_two_digits(year.value) : year.value, month.value,
                  day.value};
  if (!is_month(date.month)) {
    return invalid("is not a date: there is no month {}", date.month);
  }
  if (date.day == 0) {
    return invalid("is not a date: there is no day 0");
  }
  if (const int length = days_in_month(date.year, date.month); date.day > length) {
    return invalid("is not a date: {} {} has {} days", month_name(date.month), date.year, length);
  }
  return date;
}

// One line of an ambiguity's message. An impossible reading has no order and writes nothing.
struct Reading {
  std::int16_t year = 0;
  std::int8_t month = 0;
  std::int8_t day = 0;
  DateHints how;
  bool has_time = false;
};

Writer& operator<<(Writer& out, const Reading& reading) {
  if (reading.how.order == FieldOrder::unstated) {
    return out;
  }
  return out << (reading.has_time ? "; to_datetime(x, " : "; to_date(x, ") << reading.how
             << (reading.has_time ? ") reads its day as " : ") gives ")
             << Date{reading.year, reading.month, reading.day};
}

Reading reading_in(const WrittenDate& written, FieldOrder order, RestOfText rest) {
  Result<Date> date = read_in_order(written, order);
  return date ? Reading{static_cast<std::int16_t>(date->year),
                        static_cast<std::int8_t>(date->month),
                        static_cast<std::int8_t>(date->day),
                        {order, rest.needs_wall},
                        rest.has_time}
              : Reading{};
}

Result<Date> resolve_year_last(const WrittenDate& written, RestOfText rest) {
  Result<Date> day_first = read_in_order(written, FieldOrder::dmy);
  if (day_first && written.dotted) {
    return *day_first;
  }
  Result<Date> month_first = read_in_order(written, FieldOrder::mdy);
  if (written.dotted && month_first) {
    return invalid("is not a date: with dots the day comes first{}",
                   reading_in(written, FieldOrder::mdy, rest));
  }
  if (day_first && month_first && *day_first != *month_first) {
    return ambiguous("is ambiguous: the day or the month may come first{}{}",
                     reading_in(written, FieldOrder::dmy, rest),
                     reading_in(written, FieldOrder::mdy, rest));
  }
  // When neither reading works, a second field above 12 shows which one was meant.
  const bool is_day_first = day_first || (!month_first && written.second.value <= 12);
  return read_in_order(written, is_day_first ? FieldOrder::dmy : FieldOrder::mdy);
}

Error refuse_short_year(const WrittenDate& written, RestOfText rest) {
  const Reading dmy = reading_in(written, FieldOrder::dmy, rest);
  const Reading mdy = reading_in(written, FieldOrder::mdy, rest);
  const Reading ymd = reading_in(written, FieldOrder::ymd, rest);
  if (dmy.how.order == mdy.how.order && mdy.how.order == ymd.how.order) {
    return invalid("is not a date in any order of day, month and year");
  }
  return ambiguous("is ambiguous: its year has two digits{}{}{}", dmy, mdy, ymd);
}

}  // namespace

Writer& operator<<(Writer& out, DateHints hints) {
  const bool has_order = hints.order != FieldOrder::unstated;
  out << '\'' << (has_order ? name_of(hints.order) : "")
      << (has_order && hints.wall_clock ? " " : "");
  return out << (hints.wall_clock ? "wall'" : "'");
}

Result<Date> ordinal_date(int year, int day) {
  const Date date = date_of_day(day_number({year, 1, 1}) + day - 1);
  if (date.year != year) {
    return invalid("is not a date: {} has no day {}", year, day);
  }
  return date;
}

Error not_a_date() {
  return unrecognised("is not a date: write it as YYYY-MM-DD or YYYY-MM-DD HH:MM:SS");
}

Result<Date> resolve(const WrittenDate& written, FieldOrder order, RestOfText rest) {
  const auto& [first, second, third, dotted] = written;
  if (first.digits == 4 && second.digits <= 2 && third.digits <= 2) {
    return read_in_order(written, FieldOrder::ymd);
  }
  if (first.digits > 2 || second.digits > 2 || third.digits == 3) {
    return not_a_date();
  }
  const bool full_year = third.digits == 4;
  if (!full_year && order == FieldOrder::unstated) {
    return refuse_short_year(written, rest);
  }
  // A month's name fixes its own place, whatever order was asked for.
  if (first.is_name()) {
    return read_in_order(written, FieldOrder::mdy);
  }
  if (second.is_name()) {
    return read_in_order(written, !full_year && order == FieldOrder::ymd ? order : FieldOrder::dmy);
  }
  return order == FieldOrder::unstated ? resolve_year_last(written, rest)
                                       : read_in_order(written, order);
}

}  // namespace reckon

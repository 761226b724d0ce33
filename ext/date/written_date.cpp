#include "date/written_date.hpp"

#include "date/names.hpp"
#include "date/write.hpp"

namespace reckon {
namespace {

struct Layout {
  const char* name;
  std::size_t year;
  std::size_t month;
  std::size_t day;
};

constexpr Layout layout_of(FieldOrder order) {
  if (order == FieldOrder::dmy) {
    return {"dmy", 2, 1, 0};
  }
  return order == FieldOrder::mdy ? Layout{"mdy", 2, 0, 1} : Layout{"ymd", 0, 1, 2};
}

Result<Date> read_in_order(const WrittenDate& written, FieldOrder order) {
  const Layout layout = layout_of(order);
  const WrittenField year = written.fields[layout.year];
  const WrittenField month = written.fields[layout.month];
  const WrittenField day = written.fields[layout.day];
  if ((year.digits != 2 && year.digits != 4) || month.digits > 2 || day.is_name() ||
      day.digits > 2) {
    return invalid("is not a date in the order '{}'", layout.name);
  }
  const int century = year.value < 70 ? 2000 : 1900;
  const Date date{year.value + (year.digits == 2 ? century : 0), month.value, day.value};
  if (date.month < 1 || date.month > 12) {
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
  Date date;
  FieldOrder order = FieldOrder::unstated;
};

Writer& operator<<(Writer& out, const Reading& reading) {
  if (reading.order == FieldOrder::unstated) {
    return out;
  }
  return out << "; to_date(x, '" << layout_of(reading.order).name << "') gives " << reading.date;
}

Reading reading_in(const WrittenDate& written, FieldOrder order) {
  const Result<Date> date = read_in_order(written, order);
  return date ? Reading{*date, order} : Reading{};
}

Result<Date> resolve_year_last(const WrittenDate& written) {
  const Result<Date> day_first = read_in_order(written, FieldOrder::dmy);
  const Result<Date> month_first = read_in_order(written, FieldOrder::mdy);
  if (written.dotted && !day_first && month_first) {
    return invalid("is not a date: with dots the day comes first{}",
                   Reading{*month_first, FieldOrder::mdy});
  }
  if (!written.dotted && day_first && month_first && *day_first != *month_first) {
    return ambiguous("is ambiguous: the day or the month may come first{}{}",
                     Reading{*day_first, FieldOrder::dmy}, Reading{*month_first, FieldOrder::mdy});
  }
  // When neither reading works, a second field above 12 shows which one was meant.
  return day_first || (!month_first && written.fields[1].value <= 12) ? day_first : month_first;
}

Error refuse_short_year(const WrittenDate& written) {
  const Reading dmy = reading_in(written, FieldOrder::dmy);
  const Reading mdy = reading_in(written, FieldOrder::mdy);
  const Reading ymd = reading_in(written, FieldOrder::ymd);
  if (dmy.order == mdy.order && mdy.order == ymd.order) {
    return invalid("is not a date in any order of day, month and year");
  }
  return ambiguous("is ambiguous: its year has two digits{}{}{}", dmy, mdy, ymd);
}

}  // namespace

Error not_a_date() {
  return unrecognised("is not a date: write it as YYYY-MM-DD or YYYY-MM-DD HH:MM:SS");
}

Result<Date> resolve(const WrittenDate& written, FieldOrder order) {
  const auto& [first, second, third] = written.fields;
  if (first.digits == 4 && second.digits <= 2 && third.digits <= 2) {
    return read_in_order(written, FieldOrder::ymd);
  }
  if (first.digits > 2 || second.digits > 2 || third.digits == 3) {
    return not_a_date();
  }
  const bool full_year = third.digits == 4;
  if (!full_year && order == FieldOrder::unstated) {
    return refuse_short_year(written);
  }
  // A month's name fixes its own place, whatever order was asked for.
  if (first.is_name()) {
    return read_in_order(written, FieldOrder::mdy);
  }
  if (second.is_name()) {
    return read_in_order(written, !full_year && order == FieldOrder::ymd ? order : FieldOrder::dmy);
  }
  return order == FieldOrder::unstated ? resolve_year_last(written) : read_in_order(written, order);
}

}  // namespace reckon

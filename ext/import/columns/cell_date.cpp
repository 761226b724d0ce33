#include "import/columns/cell_date.hpp"

#include "import/columns/as_meant.hpp"
#include "read/date/iso.hpp"

namespace reckon::importer {
namespace {

// An amount has a point or a comma after its first digits. Of dates only 13.07.2023 has, and those
// that are written with no marks.
bool starts_as_amount(std::string_view text) {
  Scanner in(text);
  const std::size_t first = in.take_while(is_digit).size();
  const bool has_point = in.take('.');
  if (first >= 8 || !(has_point || in.take(','))) {
    return false;
  }
  const std::size_t second = in.take_while(is_digit).size();
  return second != 0 && (!has_point || second > 2 || in.at_end());
}

// Turns amounts away, and prose before it is looked up among the names of months and weekdays.
bool may_be_date(std::string_view text) {
  constexpr std::size_t shortest = 6;
  constexpr std::size_t longest = 120;
  if (text.size() < shortest || text.size() > longest || text.front() == '-') {
    return false;
  }
  if (!is_letter(text.front())) {
    return !starts_as_amount(text);
  }
  // After a name comes the day, in one or two digits, and then the year.
  Scanner in(text);
  const auto take_number = [&in] {
    in.take_while([](char c) { return !is_digit(c); });
    return in.take_while(is_digit).size();
  };
  const std::size_t first = take_number();
  return first != 0 && first <= 4 && take_number() != 0;
}

// Any six digits would pass for a date, and so would most references of eight.
bool is_likely_numbered(const WrittenDate& date) {
  const WrittenField& year = date.first.digits == 4 ? date.first : date.third;
  return year.value >= 1900 && year.value <= 2099;
}

bool is_taken_apart(std::string_view text, WrittenDateTime& written) {
  // With an order, eight digits may end with their year.
  const auto take = [&written](std::string_view meant) {
    written = {};
    return take_apart(meant, FieldOrder::dmy, written) &&
           (!written.is_numbered || is_likely_numbered(written.date));
  };
  return take(text) || take_as_meant(text, take);
}

FieldOrder order_for(const WrittenDate& date, FieldOrder order, FieldOrder stated) {
  const bool is_named = date.first.is_name() || date.second.is_name();
  return is_named && stated == FieldOrder::unstated ? FieldOrder::dmy : order;
}

bool is_past_end_of_month(const WrittenDate& date, FieldOrder order) {
  const WrittenField& month = order == FieldOrder::mdy ? date.first : date.second;
  const WrittenField day = std::array{date.first, date.second, date.third}[index_of(order)];
  return is_month(month.value) && day.value > common_month_length(month.value) && day.value <= 31;
}

}  // namespace

std::optional<CellDate> read_cell_date(std::string_view text, FieldOrder stated) {
  if (Date day; text.size() == iso::date_size && iso::read_date(text.data(), day)) {
    return CellDate{.days = {day, day, day}, .fits = {true, true, true}, .starts_with_year = true};
  }
  if (!may_be_date(text)) {
    return std::nullopt;
  }
  WrittenDateTime written;
  if (!is_taken_apart(text, written)) {
    return std::nullopt;
  }
  const WrittenDate& date = written.date;
  CellDate cell{.days = {},
                .has_short_year = date.first.digits != 4 && date.third.digits != 4,
                .starts_with_year = date.first.digits == 4,
                .is_dotted = date.dotted && date.first.digits != 4 && !date.first.is_name() &&
                             !date.second.is_name(),
                .is_numbered = written.is_numbered,
                .has_time = written.clock.has_value(),
                .has_zone = written.zone.kind != WrittenZone::Kind::none};
  for (const FieldOrder order : every_order) {
    const Result<Date> day = resolve_day(written, {order_for(date, order, stated)});
    cell.days[index_of(order)] = *day;
    cell.fits[index_of(order)] = static_cast<bool>(day);
    cell.nearly_fits[index_of(order)] = !day && is_past_end_of_month(date, order);
  }
  return cell.fits[0] || cell.fits[1] || cell.fits[2] ? std::optional{cell} : std::nullopt;
}

std::optional<DateTime> datetime_in(std::string_view text, DateHints hints, FieldOrder stated) {
  if (Date day; text.size() == iso::date_size && iso::read_date(text.data(), day)) {
    return DateTime{day};
  }
  WrittenDateTime written;
  if (!may_be_date(text) || !is_taken_apart(text, written)) {
    return std::nullopt;
  }
  hints.order = order_for(written.date, hints.order, stated);
  const Result<DateTime> value = resolve(written, hints);
  return value ? std::optional{*value} : std::nullopt;
}

}  // namespace reckon::importer

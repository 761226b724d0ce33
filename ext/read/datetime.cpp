#include "read/datetime.hpp"

#include <optional>

#include "date/names.hpp"
#include "date/write.hpp"
#include "read/clock.hpp"
#include "read/iso.hpp"
#include "read/label.hpp"
#include "read/names.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

WrittenField field_of(const Digits& digits) {
  return {static_cast<int>(digits.value), digits.size()};
}

// Takes the text apart first and judges the day last, so that junk is never called ambiguous.
class DateTimeReader {
 public:
  DateTimeReader(std::string_view text, DateHints hints) : in_(text), hints_(hints) {}

  Result<DateTime> read() {
    std::optional<int> weekday = take_weekday(in_);
    if (weekday && !in_.take_mark(',')) {
      in_.take_spaces();
    }
    RECKON_TRY(written, take_date());
    if (!in_.at_end()) {
      RECKON_CHECK(take_rest());
    }
    RECKON_TRY(date, resolve(by_fields(written), hints_.order));
    if (weekday) {
      if (const int actual = weekday_of_day(day_number(date)); *weekday != actual) {
        return invalid("is not a date: {} is a {}", date, weekday_name(actual));
      }
    }
    return in_utc(date);
  }

 private:
  Result<WrittenDate> take_date() {
    if (Date date; in_.rest().size() >= iso::date_size && !is_digit(in_.peek(iso::date_size)) &&
                   iso::read_date(in_.rest().data(), date)) {
      in_.take_bytes(iso::date_size);
      return written_in_full(date);
    }
    Scanner ahead = in_;
    Digits lead = ahead.take_digits();
    if (lead.size() > 4) {
      return take_compact_date(lead.size());
    }
    if (lead.size() < 4) {
      return take_three_fields();
    }
    const bool dashed = ahead.take('-');
    if (ahead.take('W')) {
      in_ = ahead;
      return take_week_date(static_cast<int>(lead.value), dashed);
    }
    if (Digits day = ahead.take_digits(); dashed && day.size() == 3) {
      in_ = ahead;
      return ordinal_date(static_cast<int>(lead.value), static_cast<int>(day.value));
    }
    return take_three_fields();
  }

  Result<WrittenDate> take_compact_date(int size) {
    const bool ordered = hints_.order != FieldOrder::unstated;
    if (size != 8 && size != 14 && !(size == 6 && ordered)) {
      return not_a_date();
    }
    compact_ = true;
    const auto take_widths = [](Scanner& in, std::size_t first, std::size_t third) {
      return WrittenDate{field_of(in.take_digits(first)), field_of(in.take_digits(2)),
                         field_of(in.take_digits(third))};
    };
    if (size == 6) {
      return take_widths(in_, 2, 2);
    }
    // In DDMMYYYY the would-be month is a century, 19 or 20, so YYYYMMDD cannot mistake it.
    Scanner ahead = in_;
    const bool year_first = !ordered || hints_.order == FieldOrder::ymd ||
                            resolve(take_widths(ahead, 4, 2), hints_.order);
    return year_first ? take_widths(in_, 4, 2) : take_widths(in_, 2, 4);
  }

  // An ISO week belongs to the year of its Thursday.
  Result<WrittenDate> take_week_date(int year, bool dashed) {
    Digits week = in_.take_digits(2);
    Digits day = !dashed || in_.take('-') ? in_.take_digits() : Digits{};
    if (week.size() != 2 || day.size() != 1 || day.value < 1 || day.value > 7) {
      return invalid("is not a date: write a week date as YYYY-Www-D, with D from 1 to 7");
    }
    const int in_first_week = day_number({year, 1, 4});
    const int monday =
        in_first_week - weekday_of_day(in_first_week) + 7 * static_cast<int>(week.value - 1);
    if (date_of_day(monday + 3).year != year) {
      return invalid("is not a date: {} has no week {}", year, week.value);
    }
    const int number = monday + static_cast<int>(day.value - 1);
    if (!is_day_in_range(number)) {
      return value_out_of_range();
    }
    return written_in_full(date_of_day(number));
  }

  static Result<WrittenDate> ordinal_date(int year, int day) {
    const Date date = date_of_day(day_number({year, 1, 1}) + day - 1);
    if (date.year != year) {
      return invalid("is not a date: {} has no day {}", year, day);
    }
    return written_in_full(date);
  }

  Result<WrittenDate> take_three_fields() {
    std::optional<WrittenField> first = take_field();
    const char first_mark = take_field_mark();
    std::optional<WrittenField> second = take_field();
    const char second_mark = take_field_mark();
    if (!first || !second) {
      return not_a_date();
    }
    if (first->is_name() && starts_clock(in_)) {  // C's asctime puts the year after the clock.
      RECKON_CHECK(take_clock_and_zone(false));
      in_.take_spaces();
    }
    Digits third = in_.take_digits();
    const bool named = first->is_name() || second->is_name();
    const bool marked = first_mark == second_mark && first_mark != ' ';
    if (!third.has_size(1, 4) || !(named || marked)) {
      return not_a_date();
    }
    if (first_mark == '.') {
      in_.take('.');  // Hungarian and Korean dates end with one too.
    }
    return WrittenDate{*first, *second, field_of(third), first_mark == '.'};
  }

  std::optional<WrittenField> take_field() {
    if (std::optional<int> month = take_month(in_)) {
      return WrittenField{*month, 0};
    }
    Digits number = in_.take_digits();
    if (is_letter(in_.peek()) && number.has_size(1, 2) &&
        (in_.take("st") || in_.take("nd") || in_.take("rd") || in_.take("th"))) {
      in_.take_word("of");
    }
    return number.has_size(1, 4) ? std::optional{field_of(number)} : std::nullopt;
  }

  // Returns a space for the looser gaps, which need a month's name to make a date.
  char take_field_mark() {
    for (const char mark : {'-', '/', '.'}) {
      if (in_.take(mark)) {
        return in_.take_spaces() && mark != '.' ? ' ' : mark;
      }
    }
    in_.take(',');
    in_.take_spaces();
    return ' ';
  }

  Status take_rest() {
    Scanner ahead = in_;
    const bool iso = is_digit(ahead.peek(1)) && ahead.take('T');
    if (!iso && !ahead.take(':')) {
      ahead.take(',');
      ahead.take_spaces();
      ahead.take_word("at");
    }
    if (!clock_ && is_digit(ahead.peek())) {
      in_ = ahead;
      RECKON_CHECK(take_clock_and_zone(iso || compact_));
    } else if (zone_.seconds_east == 0 && zone_.kind != WrittenZone::Kind::name_only) {
      RECKON_TRY(zone, in_.lend(take_zone));
      zone_ = zone.kind != WrittenZone::Kind::none ? zone : zone_;
    }
    if (!in_.at_end()) {
      return invalid("is not a date: other text follows the {}", clock_ ? "time" : "day");
    }
    return success;
  }

  Status take_clock_and_zone(bool packed) {
    RECKON_TRY(clock, in_.lend(take_clock, packed));
    RECKON_TRY(zone, in_.lend(take_zone));
    clock_ = clock;
    zone_ = zone;
    return success;
  }

  [[nodiscard]] Result<DateTime> in_utc(Date date) const {
    WrittenZone zone = hints_.wall_clock ? WrittenZone{} : zone_;
    if (zone.kind == WrittenZone::Kind::name_only) {
      return invalid(
          "names a time zone but gives no offset: to_datetime(x, 'wall') keeps its clock time, and "
          "to_utc converts that from a zone such as 'America/New_York'");
    }
    const bool is_instant = zone.kind == WrittenZone::Kind::offset;
    if (!clock_) {
      if (zone.seconds_east != 0) {
        return invalid(
            "has an offset but no time: to_date(x, 'wall') keeps the day as written, and to_utc "
            "gives its first instant in a zone");
      }
      return DateTime{date, {}, 0, Form::date, is_instant};
    }
    Result<DateTime> utc = add_length(
        {date, clock_->time, clock_->scale, Form::timestamp, is_instant}, {-zone.seconds_east});
    return utc ? Result<DateTime>(*utc) : value_out_of_range();
  }

  Scanner in_;
  DateHints hints_;
  bool compact_ = false;
  std::optional<TimeOfDay> clock_;
  WrittenZone zone_;
};

// What has no day in it: a word, or a period. A year alone is as good a number, so it is not one.
[[gnu::noinline]] Result<DateTime> read_period(std::string_view text, const Error& otherwise) {
  if (same_ignoring_case(text, "now") || same_ignoring_case(text, "today")) {
    return invalid(
        "is not a date, because results never depend on the clock: pass datetime('now')");
  }
  if (same_ignoring_case(text, "epoch")) {  // PostgreSQL's name for it
    return DateTime{{1970, 1, 1}};
  }
  const std::optional<Label> label = read_label(text);
  if (!label || (label->period == Period::year && !label->fiscal)) {
    return otherwise;
  }
  RECKON_TRY(start, start_of_plain(*label));
  return DateTime{start};
}

}  // namespace

[[gnu::flatten]] Result<DateTime> read_datetime(std::string_view text, DateHints hints) {
  text = trim(text);
  Result<DateTime> moment = DateTimeReader(text, hints).read();
  if (!moment) [[unlikely]] {
    moment = read_period(text, moment.error());
  }
  return moment;
}

}  // namespace reckon

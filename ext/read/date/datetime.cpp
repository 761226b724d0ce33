#include "read/date/datetime.hpp"

#include <algorithm>
#include <optional>

#include "base/flatten.hpp"
#include "date/calendar.hpp"
#include "date/names.hpp"
#include "date/write.hpp"
#include "read/date/dayless.hpp"
#include "read/date/iso.hpp"
#include "read/date/packed_date.hpp"
#include "read/scanner.hpp"
#include "read/time/clock.hpp"
#include "read/time/offset.hpp"
#include "read/words/east_asian.hpp"
#include "read/words/names.hpp"
#include "read/words/small_words.hpp"

namespace reckon {
namespace {

WrittenField field_of(const Digits& digits) {
  return {static_cast<int>(digits.value), digits.size()};
}

bool take_iso_date(Scanner& in, Date& date) {
  const bool is_there = in.rest().size() >= iso::date_size && !is_digit(in.peek(iso::date_size)) &&
                        iso::read_date(in.rest().data(), date);
  in.take_bytes(is_there ? iso::date_size : 0);
  return is_there;
}

// The short cut for 13.07.2023 and 07/13/2023, which take_three_fields would read the same.
std::optional<WrittenDate> take_padded_year_last(Scanner& in) {
  const char mark = in.peek(2);
  if ((mark != '.' && mark != '/') || in.rest().size() < iso::date_size ||
      is_digit(in.peek(iso::date_size))) {
    return std::nullopt;
  }
  const Word zeros = mark == '.' ? word_of("00.00.00") : word_of("00/00/00");
  const Word front = load_word(in.rest().data()) ^ zeros;
  const Word back = load_word<2>(in.rest().data() + 8) ^ (zero_digits & 0xFFFF);
  if ((any_above(front, word_of("99099099") ^ zero_digits) | any_not_digit(back)) != 0) {
    return std::nullopt;
  }
  in.take_bytes(iso::date_size);
  if (mark == '.') {
    in.take('.');
  }
  const Word pairs = digit_pairs(front);
  const int year = byte_at(pairs, 6) * 100 + byte_at(digit_pairs(back), 0);
  return WrittenDate{{byte_at(pairs, 0), 2}, {byte_at(pairs, 3), 2}, {year, 4}, mark == '.'};
}

// A dash or an underscore before a time that has seconds. Without them, -05:00 is an offset.
bool take_joint_before_seconds(Scanner& in) {
  Scanner ahead = in;
  if (!ahead.take('-') && !ahead.take('_')) {
    return false;
  }
  const int digits = ahead.take_digits().size();
  const char mark = ahead.peek();
  const bool has_seconds = digits == 6 || (digits <= 2 && ahead.peek(3) == mark &&
                                           (mark == ':' || (mark == '.' && digits == 2)));
  in.take_bytes(has_seconds ? 1 : 0);
  return has_seconds;
}

class DateTimeReader {
 public:
  DateTimeReader(std::string_view text, FieldOrder order, WrittenDateTime& seen)
      : in_(text), order_(order), seen_(seen) {}

  Status read() {
    seen_.weekday = take_weekday(in_);
    if (seen_.weekday) {
      in_.take_mark(',');
      in_.take_word("den");
      in_.take_spaces();
    }
    if (Date date; take_iso_date(in_, date)) {
      seen_.date = written_in_full(date);
    } else {
      RECKON_TRY(written, take_date());
      seen_.date = written;
    }
    return in_.at_end() ? success : take_rest();
  }

 private:
  Result<WrittenDate> take_date() {
    if (std::optional<WrittenDate> written = take_padded_year_last(in_)) {
      return *written;
    }
    Scanner ahead = in_;
    Digits lead = ahead.take_digits();
    if (lead.size() > 4) {
      return take_compact_date(lead.size());
    }
    if (lead.size() < 4) {
      return take_three_fields();
    }
    if (take_year_word(ahead)) {
      in_ = ahead;
      return take_east_asian_date(lead);
    }
    const bool dashed = ahead.take('-');
    if (ahead.take('W')) {
      in_ = ahead;
      seen_.is_numbered = true;
      return take_week_date(static_cast<int>(lead.value), dashed);
    }
    if (Digits day = ahead.take_digits(); dashed && day.size() == 3) {
      in_ = ahead;
      seen_.is_numbered = true;
      RECKON_TRY(date, ordinal_date(static_cast<int>(lead.value), static_cast<int>(day.value)));
      return written_in_full(date);
    }
    return take_three_fields();
  }

  Result<WrittenDate> take_compact_date(int size) {
    const bool ordered = order_ != FieldOrder::unstated;
    const bool is_ofx = size == 12 && in_.peek(12) == '[';  // Alone, twelve digits are a Unix time.
    if (size != 8 && size != 14 && !is_ofx && !(size == 6 && ordered)) {
      return not_a_date();
    }
    compact_ = true;
    seen_.is_numbered = true;
    if (size == 6) {
      return WrittenDate{field_of(in_.take_digits(2)), field_of(in_.take_digits(2)),
                         field_of(in_.take_digits(2))};
    }
    return fields_of_eight_digits(static_cast<int>(in_.take_digits(8).value), order_);
  }

  Result<WrittenDate> take_east_asian_date(const Digits& year) {
    Digits month = in_.take_digits(2);
    Digits day = take_month_word(in_) ? in_.take_digits(2) : Digits{};
    if (!month || !day || !take_day_word(in_)) {
      return not_a_date();
    }
    return WrittenDate{field_of(year), field_of(month), field_of(day)};
  }

  Result<WrittenDate> take_week_date(int year, bool dashed) {
    Digits week = in_.take_digits(2);
    Digits day = !dashed || in_.take('-') ? in_.take_digits() : Digits{};
    if (week.size() != 2 || day.size() != 1 || day.value < 1 || day.value > 7) {
      return invalid("is not a date: write a week date as YYYY-Www-D, with D from 1 to 7");
    }
    constexpr Calendar iso_weeks = Calendar::default_for(Period::week);
    const Place place{Period::week, year, static_cast<int>(week.value - 1)};
    if (place.index < 0 || !iso_weeks.has(place)) {
      return invalid("is not a date: {} has no week {}", year, week.value);
    }
    const int number = iso_weeks.first_day_of(place) + static_cast<int>(day.value - 1);
    if (!is_day_in_range(number)) {
      return value_out_of_range();
    }
    return written_in_full(date_of_day(number));
  }

  Result<WrittenDate> take_three_fields() {
    std::optional<WrittenField> first = take_field();
    const char first_mark = take_field_mark();
    std::optional<WrittenField> second = take_field();
    const char second_mark = take_field_mark();
    if (!first || !second) {
      return not_a_date();
    }
    const bool is_qif = in_.peek() == '\'' && in_.take_mark('\'');
    if (first->is_name() && starts_clock(in_)) {  // C's asctime puts the year after the clock.
      RECKON_CHECK(take_clock_and_zone({}));
      in_.take_spaces();
    }
    Digits third = in_.take_digits();
    const bool named = first->is_name() || second->is_name();
    // With only spaces, the 14 of 2003 09 14:33:09 is an hour.
    const bool is_spaced = first_mark == ' ' && second_mark == ' ' && in_.peek() != ':';
    const bool is_marked =
        first_mark != ' ' && first_mark != loose_gap && (first_mark == second_mark || is_qif);
    if (!third.has_size(1, 4) || !(named || is_marked || is_spaced)) {
      return not_a_date();
    }
    if (first_mark == '.') {
      in_.take('.');  // Hungarian and Korean dates end with one too.
    }
    // Quicken pads a year below 10 with a space.
    WrittenField last{static_cast<int>(third.value), std::max(third.size(), is_qif ? 2 : 1)};
    return WrittenDate{*first, *second, last, first_mark == '.'};
  }

  std::optional<WrittenField> take_field() {
    if (std::optional<int> month = take_month(in_)) {
      return WrittenField{*month, 0};
    }
    Digits number = in_.take_digits();
    if (const char next = in_.peek();
        (is_letter(next) || !is_ascii(next) || !is_ascii(in_.peek(1))) && number.has_size(1, 2)) {
      take_ordinal_ending(in_);
    }
    return number.has_size(1, 4) ? std::optional{field_of(number)} : std::nullopt;
  }

  // Any other gap between fields, which needs a month's name to make a date.
  static constexpr char loose_gap = '\0';

  // A mark, a space for spaces alone, or loose_gap.
  char take_field_mark() {
    for (const char mark : {'-', '/', '.'}) {
      if (in_.take(mark)) {
        in_.take_spaces();
        return mark;
      }
    }
    const bool has_comma = in_.take(',');
    const bool has_spaces = in_.take_spaces();
    const bool has_word =
        to_upper(in_.peek()) == 'D' && (in_.take_word("de") || in_.take_word("del"));
    return has_spaces && !has_comma && !has_word ? ' ' : loose_gap;
  }

  Status take_rest() {
    if (!is_ascii(in_.peek(1)) || !is_ascii(in_.peek(2))) {
      const int weekday = take_east_asian_weekday(in_);
      seen_.weekday = weekday >= 0 ? weekday : seen_.weekday;
    }
    Scanner ahead = in_;
    const std::optional<ClockForms> forms = seen_.clock ? std::nullopt : take_lead_in(ahead);
    if (forms) {
      in_ = ahead;
      RECKON_CHECK(take_clock_and_zone(*forms));
    } else if (seen_.zone.seconds_east == 0 && seen_.zone.kind != WrittenZone::Kind::name_only) {
      RECKON_TRY(zone, take_zone(in_));
      seen_.zone = zone.kind != WrittenZone::Kind::none ? zone : seen_.zone;
    }
    if (!in_.at_end()) {
      return invalid("is not a date: other text follows the {}", seen_.clock ? "time" : "day");
    }
    return success;
  }

  // The forms that the clock may have, if one follows.
  std::optional<ClockForms> take_lead_in(Scanner& in) const {
    // In ISO 8601, T22.28 is a fraction of an hour.
    const bool has_two_dots = in.peek(3) == '.' && in.peek(6) == '.';
    if (is_digit(in.peek(1)) && (in.take('T') || take_joint_before_seconds(in))) {
      return ClockForms{true, has_two_dots};
    }
    if (!in.take(':')) {
      in.take(',');
      in.take_spaces();
      if (!is_digit(in.peek()) && !may_start_clock(in)) {
        take_words_before_clock(in);
      }
    }
    return is_digit(in.peek()) || may_start_clock(in) ? std::optional{ClockForms{compact_, true}}
                                                      : std::nullopt;
  }

  Status take_clock_and_zone(ClockForms forms) {
    RECKON_TRY(clock, take_clock(in_, forms));
    seen_.clock = clock;
    if (!in_.at_end()) {
      RECKON_TRY(zone, take_zone(in_));
      seen_.zone = zone;
    }
    return success;
  }

  Scanner in_;
  FieldOrder order_;
  WrittenDateTime& seen_;
  bool compact_ = false;
};

// Whether the text can only be read with its zone dropped.
bool needs_wall(const WrittenDateTime& written) {
  return written.zone.kind == WrittenZone::Kind::name_only ||
         (!written.clock && written.zone.seconds_east != 0);
}

}  // namespace

Status take_apart(std::string_view text, FieldOrder order, WrittenDateTime& written) {
  return DateTimeReader(text, order, written).read();
}

Result<Date> resolve_day(const WrittenDateTime& written, DateHints hints) {
  RECKON_TRY(date, resolve(written.date, hints.order,
                           {hints.wall_clock || needs_wall(written), written.clock.has_value()}));
  if (written.weekday) {
    if (const int actual = weekday_of_day(day_number(date)); *written.weekday != actual) {
      return invalid("is not a date: {} is a {}", date, weekday_name(actual));
    }
  }
  return date;
}

Result<DateTime> resolve(const WrittenDateTime& written, DateHints hints) {
  RECKON_TRY(date, resolve_day(written, hints));
  const WrittenZone zone = hints.wall_clock ? WrittenZone{} : written.zone;
  if (!hints.wall_clock && needs_wall(written)) {
    return invalid(
        zone.kind == WrittenZone::Kind::name_only
            ? "names a time zone but gives no offset: to_datetime(x, {}) keeps its clock time, "
              "and to_utc converts that from a zone such as 'America/New_York'"
            : "has an offset but no time: to_date(x, {}) keeps the day as written, and to_utc "
              "gives its first instant in a zone",
        DateHints{hints.order, true});
  }
  const bool is_instant = zone.kind == WrittenZone::Kind::offset;
  if (!written.clock) {
    return DateTime{date, {}, 0, Form::date, is_instant};
  }
  Result<DateTime> utc =
      add_length({date, written.clock->time, written.clock->scale, Form::timestamp, is_instant},
                 {-zone.seconds_east});
  utc->has_moved_day = zone.seconds_east != 0 && utc->date != date;
  return utc ? Result<DateTime>(*utc) : value_out_of_range();
}

// The day is judged last, so that junk is never called ambiguous. Flattening this, take_clock and
// take_zone keeps the benchmark's Go timestamps inside their target.
RECKON_FLATTEN Result<DateTime> read_datetime(std::string_view text, DateHints hints) {
  text = trim(text);
  WrittenDateTime written;
  const Status taken = take_apart(text, hints.order, written);
  Result<DateTime> moment = taken ? resolve(written, hints) : taken.error();
  if (!moment) [[unlikely]] {
    moment = read_dayless(text, hints, moment.error());
  }
  return moment;
}

}  // namespace reckon

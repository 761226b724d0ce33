#include "read/time/clock.hpp"

#include <optional>

#include "base/flatten.hpp"
#include "read/date/iso.hpp"
#include "read/time/offset.hpp"
#include "read/words/east_asian.hpp"

namespace reckon {
namespace {

// Noon and evening are Taiwan's, and have only some of the hours.
enum class Half : std::uint8_t { none, am, pm, noon, evening };

Half take_half(Scanner& in) {
  Scanner ahead = in;
  ahead.take_spaces();
  const bool am = ahead.take('a');
  if (!am && !ahead.take('p')) {
    return Half::none;
  }
  if (!(ahead.take('m') || ahead.take(".m.") || ahead.take(".m") ||
        (ahead.take_mark('.') && ahead.take("m."))) ||
      is_letter(ahead.peek())) {
    return Half::none;
  }
  in = ahead;
  return am ? Half::am : Half::pm;
}

// In Chinese, Japanese and Korean the half of the day comes first.
[[gnu::noinline]] Half take_leading_half(Scanner& in) {
  if (take_one_of(in, {"AM", "午前", "上午", "오전", "凌晨", "清晨"})) {
    return Half::am;
  }
  if (take_one_of(in, {"PM", "午後", "下午", "오후"})) {
    return Half::pm;
  }
  if (take_one_of(in, {"中午"})) {
    return Half::noon;
  }
  return take_one_of(in, {"晚上"}) ? Half::evening : Half::none;
}

// Japanese has an hour 0 in each half, so that is allowed where the half comes first.
Result<int> hour_of_day(int hour, Half half, bool is_leading) {
  if ((hour < 1 && !is_leading) || hour > 12) {
    return invalid("has no such time: a 12-hour clock has no hour {}", hour);
  }
  const int later = hour % 12 + 12;
  if (half == Half::am || (half == Half::noon && hour == 11)) {
    return hour % 12;
  }
  // The evening's 12 o'clock would belong to the next day.
  if ((half == Half::noon && later > 14) || (half == Half::evening && later < 17)) {
    return invalid("has an hour outside its part of the day: write it on a 24-hour clock");
  }
  return later;
}

// 22.28.18, 22h28 or 22時28分18秒.
[[gnu::noinline]] std::optional<TimeOfDay> take_clock_without_colons(Scanner& in, bool dotted) {
  Scanner ahead = in;
  const Digits hour = ahead.take_digits(2);
  Digits minute;
  Digits second;
  Fraction fraction;
  if (dotted && ahead.take('.')) {
    minute = ahead.take_digits();
    const bool has_seconds = is_digit(ahead.peek(1)) && ahead.take('.');
    second = has_seconds ? ahead.take_digits() : Digits{"00"};
    fraction = has_seconds ? take_fraction(ahead) : Fraction{};
    if (minute.size() != 2 || second.size() != 2) {
      return std::nullopt;
    }
  } else if (take_one_of(ahead, {"h", "時", "时", "点", "點", "시"}) && !is_letter(ahead.peek())) {
    minute = ahead.take_digits(2);
    second = take_one_of(ahead, {"min", "分", "분"}) ? ahead.take_digits(2) : Digits{};
    if (is_digit(ahead.peek()) || (second && !take_one_of(ahead, {"s", "秒", "초"}))) {
      return std::nullopt;
    }
  } else {
    return std::nullopt;
  }
  in = ahead;
  return TimeOfDay{{static_cast<int>(hour.value), static_cast<int>(minute.value),
                    static_cast<int>(second.value), fraction.nanos},
                   fraction.scale};
}

Error malformed_clock() { return invalid("has a malformed time: write it as HH:MM:SS"); }

// After seconds that follow a colon. SQL Server puts another before exactly three digits.
Fraction take_fraction_of_second(Scanner& in) {
  if (Scanner ahead = in; ahead.take(':')) [[unlikely]] {
    if (const Digits millis = ahead.take_digits(); millis.size() == 3) {
      in = ahead;
      return {static_cast<int>(millis.value) * 1'000'000, 3};
    }
  }
  return take_fraction(in);
}

Result<TimeOfDay> take_clock_fields(Scanner& in, ClockForms forms) {
  if (Time time; in.rest().size() >= sizeof(Word) && !is_digit(in.peek(sizeof(Word))) &&
                 iso::read_clock(load_word(in.rest().data()), time)) {
    in.take_bytes(sizeof(Word));
    Fraction fraction = take_fraction_of_second(in);
    time.nanos = fraction.nanos;
    return in.peek() == ':' ? malformed_clock()
                            : Result<TimeOfDay>(TimeOfDay{time, fraction.scale});
  }
  Digits hour = Scanner(in).take_digits();
  const bool has_colons = in.peek(hour.text.size()) == ':';
  if (!has_colons && hour.has_size(1, 2)) {
    if (const std::optional<TimeOfDay> clock = take_clock_without_colons(in, forms.dotted)) {
      return *clock;
    }
  }
  const bool is_packed = forms.packed && hour.has_size(2, 6) && hour.size() % 2 == 0 && !has_colons;
  if (!is_packed && !starts_clock(in)) {
    return malformed_clock();
  }
  const auto take_next_field = [&]() -> Digits {
    if (has_colons && in.peek() == ':' && is_digit(in.peek(1))) {
      in.take(':');
    } else if (!is_packed) {
      return {};
    }
    return in.take_digits(2);
  };
  hour = in.take_digits(2);
  Digits minute = take_next_field();
  Digits second = minute ? take_next_field() : Digits{};
  const auto take_rest = has_colons ? take_fraction_of_second : take_fraction;
  Fraction fraction = second ? take_rest(in) : Fraction{};
  if (is_digit(in.peek()) || in.peek() == ':') {
    return malformed_clock();
  }
  return TimeOfDay{{static_cast<int>(hour.value), static_cast<int>(minute.value),
                    static_cast<int>(second.value), fraction.nanos},
                   fraction.scale};
}

}  // namespace

bool starts_clock(Scanner in) {
  return in.take_digits().has_size(1, 2) &&
         ((in.peek() == ':' && is_digit(in.peek(1))) || take_half(in) != Half::none);
}

bool may_start_clock(Scanner in) {
  take_leading_half(in);
  return is_digit(in.peek());
}

// Flattened as read_datetime is, but for the rare forms.
RECKON_FLATTEN Result<TimeOfDay> take_clock(Scanner& in, ClockForms forms) {
  const Half leading = is_digit(in.peek()) ? Half::none : take_leading_half(in);
  RECKON_TRY(written, take_clock_fields(in, forms));
  Time time = written.time;
  const bool may_have_word = in.peek() != ' ' || !is_visible(in.peek(1)) || is_letter(in.peek(1));
  if (const Half half = leading == Half::none && may_have_word ? take_half(in) : leading;
      half != Half::none) {
    RECKON_TRY(hour, hour_of_day(time.hour, half, leading != Half::none));
    time.hour = hour;
  } else if (may_have_word) {
    in.take_word("Uhr");
  }
  if (time > Time{24}) {
    return invalid("has no such time: a day ends at 24:00:00");
  }
  if (time.minute > 59) {
    return invalid("has no such time: an hour has no minute {}", time.minute);
  }
  if (time.second > 59) {
    return invalid("has no such time: a minute has no second {}, as leap seconds are not counted",
                   time.second);
  }
  return TimeOfDay{time, written.scale};
}

Result<TimeOfDay> read_time(std::string_view text) {
  Scanner in(trim(text));
  if (!starts_clock(in)) {
    return unrecognised("is not a time of day: write it as HH:MM:SS");
  }
  RECKON_TRY(clock, take_clock(in, {}));
  RECKON_TRY(zone, take_zone(in));
  if (zone.kind == WrittenZone::Kind::name_only) {
    return invalid(
        "names a time zone but gives no offset: write one, such as -05:00, or give it a date for "
        "to_utc");
  }
  if (!in.at_end()) {
    return invalid("is not a time of day: other text follows the time");
  }
  if (clock.time.hour == 24) {
    return invalid("is not a time of day: write midnight as 00:00:00");
  }
  return TimeOfDay{time_after_midnight(since_midnight(clock.time) - Duration{zone.seconds_east}),
                   clock.scale};
}

}  // namespace reckon

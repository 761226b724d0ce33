#include "read/clock.hpp"

#include <algorithm>

#include "read/iso.hpp"

namespace reckon {
namespace {

enum class Half : std::uint8_t { none, am, pm };

Half take_half(Scanner& in) {
  Scanner ahead = in;
  ahead.take_spaces();
  const bool am = ahead.take('a');
  if (!am && !ahead.take('p')) {
    return Half::none;
  }
  if (!(ahead.take('m') || ahead.take(".m.") || ahead.take(".m")) || is_letter(ahead.peek())) {
    return Half::none;
  }
  in = ahead;
  return am ? Half::am : Half::pm;
}

Error malformed_clock() { return invalid("has a malformed time: write it as HH:MM:SS"); }

Result<TimeOfDay> take_clock_fields(Scanner& in, bool packed) {
  if (Time time; in.rest().size() >= sizeof(Word) && !is_digit(in.peek(sizeof(Word))) &&
                 iso::read_clock(load_word(in.rest().data()), time)) {
    in.take_bytes(sizeof(Word));
    Fraction fraction = take_fraction(in);
    time.nanos = fraction.nanos;
    return in.peek() == ':' ? malformed_clock()
                            : Result<TimeOfDay>(TimeOfDay{time, fraction.scale});
  }
  Digits hour = Scanner(in).take_digits();
  const bool has_colons = in.peek(hour.text.size()) == ':';
  const bool is_packed = packed && hour.has_size(2, 6) && hour.size() % 2 == 0 && !has_colons;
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
  Fraction fraction = second ? take_fraction(in) : Fraction{};
  if (is_digit(in.peek()) || in.peek() == ':') {
    return malformed_clock();
  }
  return TimeOfDay{{static_cast<int>(hour.value), static_cast<int>(minute.value),
                    static_cast<int>(second.value), fraction.nanos},
                   fraction.scale};
}

bool take_utc(Scanner& in) {
  Scanner ahead = in;
  const bool named = ahead.take('z') || ahead.take("utc") || ahead.take("gmt") || ahead.take("ut");
  if (!named || is_letter(ahead.peek())) {
    return false;
  }
  in = ahead;
  return true;
}

// The shape is strict so that an era (BC, BCE) or a stray word is never skipped as a zone.
bool take_abbreviation(Scanner& in) {
  Scanner ahead = in;
  const std::string_view word = ahead.take_letters();
  const bool capitals = std::all_of(word.begin(), word.end(), is_upper) || word == "ChST";
  if (word.size() < 3 || word.size() > 5 || !capitals || word == "BCE") {
    return false;
  }
  in = ahead;
  return true;
}

bool is_zone_name_character(char c) {
  return is_letter(c) || is_digit(c) || std::string_view("/_+-:").find(c) != std::string_view::npos;
}

bool take_zone_name(Scanner& in) {
  Scanner ahead = in;
  if (!ahead.take_letters().empty() && ahead.take('/') && is_letter(ahead.peek())) {
    ahead.take_while(is_zone_name_character);
    in = ahead;
    return true;
  }
  return take_abbreviation(in);
}

// JavaScript ends with (Central European Time), and Java with [Europe/Paris].
bool take_bracketed_name(Scanner& in) {
  Scanner ahead = in;
  const char close = ahead.peek() == '(' ? ')' : ']';
  if (!ahead.take('(') && !ahead.take('[')) {
    return false;
  }
  const std::string_view name = ahead.take_while([close](char c) { return c != close; });
  if (!is_sound_text(name) || !ahead.take(close)) {
    return false;
  }
  in = ahead;
  return true;
}

// Go ends with the zone's abbreviation, which may repeat the offset, and its monotonic clock.
void skip_remark(Scanner& in, int seconds_east) {
  const bool spaced = in.take_spaces();
  if (take_bracketed_name(in) || !spaced) {
    return;
  }
  if (Scanner ahead = in; starts_offset(ahead)) {
    Result<int> again = take_offset(ahead);
    in = again && *again == seconds_east ? ahead : in;
  } else {
    take_abbreviation(in);
  }
  in.take_spaces();
  if (Scanner ahead = in;
      ahead.take("m=") && ahead.take_sign() != 0 && !ahead.skip_digits().empty()) {
    if (take_point(ahead)) {
      ahead.skip_digits();
    }
    in = ahead;
  }
}

}  // namespace

bool starts_clock(Scanner in) {
  return in.take_digits().has_size(1, 2) &&
         ((in.peek() == ':' && is_digit(in.peek(1))) || take_half(in) != Half::none);
}

[[gnu::flatten]] Result<TimeOfDay> take_clock(Scanner& in, bool packed) {
  RECKON_TRY(written, take_clock_fields(in, packed));
  Time time = written.time;
  if (const Half half = take_half(in); half != Half::none) {
    if (time.hour < 1 || time.hour > 12) {
      return invalid("has no such time: a 12-hour clock has no hour {}", time.hour);
    }
    time.hour = time.hour % 12 + (half == Half::pm ? 12 : 0);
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

bool starts_offset(Scanner in) { return in.take_sign() != 0 && is_digit(in.peek()); }

Result<int> take_offset(Scanner& in) {
  const int sign = in.take_sign();
  Digits hours = in.take_digits(2);
  const bool packed = is_digit(in.peek());
  const bool has_minutes = packed || in.take(':');
  Digits minutes = has_minutes ? in.take_digits(2) : Digits{"00"};
  Digits seconds = has_minutes && !packed && in.take(':') ? in.take_digits(2) : Digits{"00"};
  if (is_digit(in.peek()) || minutes.size() != 2 || seconds.size() != 2 || hours.value > 23 ||
      minutes.value > 59 || seconds.value > 59) {
    return invalid("has a malformed offset: write it as +HH:MM, up to 23:59");
  }
  return sign * static_cast<int>(hours.value * 3600 + minutes.value * 60 + seconds.value);
}

[[gnu::flatten]] Result<WrittenZone> take_zone(Scanner& in) {
  in.take_spaces();
  const bool utc = take_utc(in);
  in.take_spaces();
  if (!starts_offset(in)) {
    const bool named = (!utc && take_zone_name(in)) || take_bracketed_name(in);
    const auto otherwise = named ? WrittenZone::Kind::name_only : WrittenZone::Kind::none;
    return WrittenZone{utc ? WrittenZone::Kind::offset : otherwise};
  }
  RECKON_TRY(offset, take_offset(in));
  skip_remark(in, offset);
  return WrittenZone{WrittenZone::Kind::offset, offset};
}

Result<TimeOfDay> read_time(std::string_view text) {
  Scanner in(trim(text));
  if (!starts_clock(in)) {
    return unrecognised("is not a time of day: write it as HH:MM:SS");
  }
  RECKON_TRY(clock, take_clock(in, false));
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

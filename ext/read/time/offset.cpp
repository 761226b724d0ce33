#include "read/time/offset.hpp"

#include <optional>

#include "base/flatten.hpp"
#include "read/time/clock.hpp"

namespace reckon {
namespace {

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
  const std::size_t size = ahead.take_exactly("ChST") ? 4 : ahead.take_while(is_upper).size();
  if (size < 3 || size > 5 || is_letter(ahead.peek()) || ahead.since(in) == "BCE") {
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
  if (!ahead.take('(') && !ahead.take('[')) {
    return false;
  }
  const char close = in.peek() == '(' ? ')' : ']';
  // One pair may stand inside, as in (Hawaje-Aleuty (czas letni)).
  const auto take_inside = [&ahead, close] {
    return ahead.take_while([close](char c) { return c != close; });
  };
  const Scanner start = ahead;
  if (take_inside().find(in.peek()) != std::string_view::npos &&
      after(ahead.rest(), 1).find(close) != std::string_view::npos) {
    ahead.take(close);
    take_inside();
  }
  if (!is_valid_text(ahead.since(start)) || !ahead.take(close)) {
    return false;
  }
  in = ahead;
  return true;
}

// OFX gives hours, and banks write half of one as .5 or as .30.
std::optional<int> minutes_of_fraction(const Digits& digits) {
  const std::int64_t hundredths = digits.size() == 1 ? digits.value * 10 : digits.value;
  if (digits.has_size(1, 2) && hundredths % 25 == 0) {
    return static_cast<int>(hundredths * 60 / 100);
  }
  const bool is_minutes = digits.size() == 2 && (hundredths == 30 || hundredths == 45);
  return is_minutes ? std::optional{static_cast<int>(hundredths)} : std::nullopt;
}

[[gnu::noinline]] std::optional<int> ofx_offset(std::string_view bracketed) {
  Scanner in(bracketed);
  const bool opened = in.take('[');
  const int sign = in.take_sign();
  const Digits hours = in.take_digits(2);
  std::optional<int> minutes = 0;
  if (in.take('.')) {
    minutes = minutes_of_fraction(in.take_digits());
  } else if (is_digit(in.peek(1)) && in.take(':')) {
    const Digits digits = in.take_digits();
    minutes = digits.size() == 2 && digits.value < 60
                  ? std::optional{static_cast<int>(digits.value)}
                  : std::nullopt;
  }
  // With no sign and no name, [1] is more likely a footnote.
  const bool ends_well = in.take(':') || (in.take(']') && (sign != 0 || hours.value == 0));
  if (!opened || !hours || hours.value > 14 || !minutes || !ends_well) {
    return std::nullopt;
  }
  return (sign < 0 ? -60 : 60) * (static_cast<int>(hours.value) * 60 + *minutes);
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

// Flattened as read_datetime is, but for the rare forms.
RECKON_FLATTEN Result<WrittenZone> take_zone(Scanner& in) {
  in.take_spaces();
  const bool utc = is_letter(in.peek()) && take_utc(in);
  in.take_spaces();
  if (!starts_offset(in)) {
    const Scanner start = in;
    const bool named = (!utc && take_zone_name(in)) || take_bracketed_name(in);
    if (const auto offset = named && !utc ? ofx_offset(in.since(start)) : std::nullopt) {
      return WrittenZone{WrittenZone::Kind::offset, *offset};
    }
    const auto otherwise = named ? WrittenZone::Kind::name_only : WrittenZone::Kind::none;
    return WrittenZone{utc ? WrittenZone::Kind::offset : otherwise};
  }
  RECKON_TRY(offset, take_offset(in));
  skip_remark(in, offset);
  return WrittenZone{WrittenZone::Kind::offset, offset};
}

}  // namespace reckon

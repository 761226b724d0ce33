#include "read/interval/phrase.hpp"

#include <array>
#include <optional>
#include <utility>

#include "read/interval/terms.hpp"

namespace reckon {
namespace {

constexpr Unit month = unit_named("month");
constexpr Unit minute = unit_named("minute");
constexpr Unit nanosecond{"nanosecond", Field::second, 0, 1, max_time_scale};

struct ShortUnit {
  std::string_view spellings;
  Unit unit;
};

constexpr std::array<ShortUnit, 11> short_units{{
    {"y yr yrs", unit_named("year")},
    {"qtr qtrs", unit_named("quarter")},
    {"mo mos mon mons mth mths", month},
    {"w wk wks", unit_named("week")},
    {"d", unit_day},
    {"h hr hrs", unit_named("hour")},
    {"min mins", minute},
    {"s sec secs", unit_named("second")},
    {"ms msec msecs", unit_named("millisecond")},
    {"us usec usecs \u00B5s \u03BCs", unit_named("microsecond")},
    {"ns nsec nsecs nanosecond nanoseconds", nanosecond},
}};

std::string_view take_unit_word(Scanner& in) {
  in.take_spaces();
  const Scanner start = in;
  if (!in.take("\u00B5")) {  // the micro sign, or the Greek letter that looks the same
    in.take("\u03BC");
  }
  in.take_letters();
  return in.since(start);
}

std::optional<Unit> find_any_unit(std::string_view word) {
  if (const std::optional<Unit> unit = find_unit(word)) {
    return unit;
  }
  for (const ShortUnit& row : short_units) {
    if (is_listed(word, row.spellings)) {
      return row.unit;
    }
  }
  return std::nullopt;
}

// Terms run from large to small, so the neighbours of an m say whether it is months or minutes.
std::optional<Unit> unit_of_m(const std::optional<Unit>& before, Scanner rest) {
  if (before) {
    return before->field == Field::year ? month : minute;
  }
  rest.take_spaces();
  take_quantity(rest);
  const std::optional<Unit> next = find_any_unit(take_unit_word(rest));
  if (!next || (next->field != Field::day && next->field != Field::second)) {
    return std::nullopt;
  }
  return next->field == Field::day ? month : minute;
}

bool starts_clock_duration(Scanner in) {
  in.take_sign();
  const bool has_digits = static_cast<bool>(in.take_digits());
  if (is_digit(in.peek(1)) && in.take('.')) {
    in.take_digits();
  }
  return has_digits && in.take(':') && is_digit(in.peek());
}

// The rest of the text.
Status add_clock_duration(Scanner in, Terms& terms) {
  const int sign = in.take_sign_factor();
  Digits hours = in.take_digits();
  const bool has_days = in.take('.');
  const Digits days = has_days ? std::exchange(hours, in.take_digits()) : Digits{};
  const Digits minutes = in.take(':') ? in.take_digits() : Digits{};
  if (in.at_end()) {
    return ambiguous(
        "is ambiguous: write H:MM:SS, or say which fields it has with typed(x, 'INTERVAL HOUR TO "
        "MINUTE') or typed(x, 'INTERVAL MINUTE TO SECOND')");
  }
  const Digits seconds = in.take(':') ? in.take_digits() : Digits{};
  const Fraction fraction = take_fraction(in);
  if (!in.at_end() || !minutes.has_size(1, 2) || !seconds.has_size(1, 2) || minutes.value > 59 ||
      seconds.value > 59 || (has_days && hours.value > 23)) {
    return invalid(
        "is not a length of time: write it as H:MM:SS, with minutes and seconds below 60");
  }
  if (has_days) {
    RECKON_CHECK(terms.add({sign, days, false, {}}, unit_day));
  }
  RECKON_CHECK(terms.add({sign, hours, false, {}}, unit_named("hour")));
  RECKON_CHECK(terms.add({sign, minutes, false, {}}, minute));
  return terms.add({sign, seconds, false, fraction}, unit_named("second"));
}

}  // namespace

Result<Interval> read_phrase(Scanner in, Clocks clocks) {
  Terms terms;
  std::optional<Unit> unit;
  int run_sign = 1;
  do {
    if (clocks == Clocks::read && starts_clock_duration(in)) {
      RECKON_CHECK(add_clock_duration(in, terms));
      break;
    }
    const bool has_sign = Scanner(in).take_sign() != 0;
    Quantity quantity = take_quantity(in);
    quantity.sign = has_sign ? quantity.sign : run_sign;
    const std::string_view word = take_unit_word(in);
    const bool is_m = same_ignoring_case(word, "m");
    unit = is_m ? unit_of_m(unit, in) : find_any_unit(word);
    if (quantity.is_written() && is_m && !unit) {
      return ambiguous("is ambiguous: m may be minutes or months, so write min or mon");
    }
    if (!quantity.is_written() || !unit) {
      return not_an_interval();
    }
    RECKON_CHECK(terms.add(quantity, *unit));
    // Short terms that touch share one sign, as in Go's -1h30m.
    run_sign = is_digit(in.peek()) && !find_unit(word) ? quantity.sign : 1;
    in.take_spaces();
  } while (in.take_mark(',') || !in.at_end());
  return terms.sum();
}

}  // namespace reckon

#include "read/dayless.hpp"

#include "read/label.hpp"
#include "read/names.hpp"
#include "read/offset.hpp"

namespace reckon {
namespace {

// What follows /Date(. The milliseconds are UTC, and the offset only says where they were written.
Result<DateTime> read_json_date(Scanner in, DateHints hints) {
  const int sign = in.take_sign_factor();
  const Digits millis = in.take_digits();
  RECKON_TRY(offset, starts_offset(in) ? take_offset(in) : 0);
  if (!millis || !(in.take(")/") || in.take(")\\/")) || !in.at_end()) {
    return invalid(
        "is not a date: write it as /Date(1688428800000)/ or /Date(1688428800000+0200)/");
  }
  const Duration instant = Duration::of_ticks(sign * millis.value, 1'000'000);
  Result<DateTime> value = datetime_at(instant + Duration{hints.wall_clock ? offset : 0}, 3);
  value->is_instant = !hints.wall_clock;
  return value ? value : value_out_of_range();
}

// Jul-23 or 23 Jul.
bool is_month_and_two_digits(Scanner in) {
  const bool month_first = take_month(in).has_value();
  const auto take_gap = [&in] {
    return in.take_mark('-') || in.take_mark('/') || in.take_spaces();
  };
  const bool has_digits = (!month_first || take_gap()) && in.take_digits().has_size(1, 2);
  return has_digits && (month_first || (take_gap() && take_month(in))) && in.at_end();
}

// 13 jui 2023.
bool has_unknown_month(Scanner in) {
  const auto take_gap = [&in] {
    return in.take_mark('-') || in.take_mark('.') || in.take_spaces();
  };
  const bool has_day = in.take_digits().has_size(1, 2) && take_gap();
  return has_day && !take_month(in) && in.take_letters().size() >= 3 && take_gap() &&
         in.take_digits().size() == 4;
}

}  // namespace

Result<DateTime> read_dayless(std::string_view text, DateHints hints, const Error& otherwise) {
  if (same_ignoring_case(text, "now") || same_ignoring_case(text, "today")) {
    return invalid(
        "is not a date, because results never depend on the clock: pass datetime('now')");
  }
  if (same_ignoring_case(text, "epoch")) {  // PostgreSQL's name for it
    return DateTime{{1970, 1, 1}};
  }
  if (Scanner in(text); in.take("/Date(") || in.take("\\/Date(")) {
    return read_json_date(in, hints);
  }
  const Result<Label> label = read_label(text, hints.order);
  if (label.fault() > Fault::unrecognised) {
    return label.error();
  }
  // A year alone is as good a number.
  if (label && (label->period != Period::year || label->fiscal)) {
    RECKON_TRY(start, start_of_plain(*label));
    return DateTime{start};
  }
  if (is_month_and_two_digits(Scanner(text))) {
    return invalid("is not a date: its number may be a day or a year, so write the year in full");
  }
  if (has_unknown_month(Scanner(text))) {
    return invalid(
        "is not a date: its word is no month's name, or could be two, so write it in full");
  }
  return otherwise;
}

}  // namespace reckon

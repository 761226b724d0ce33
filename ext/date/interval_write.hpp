// An interval's one spelling. People store it and COLLATE typed orders it, so it never changes.
#pragma once

#include <cstdint>

#include "base/flatten.hpp"
#include "base/print.hpp"
#include "date/interval.hpp"
#include "date/write.hpp"

namespace reckon {

inline char* print_trailing_name(char* out, Qualifier qualifier) {
  if (qualifier.leading == qualifier.trailing) {
    return out;
  }
  return print_text(print_text(out, " TO "), row_of(qualifier.trailing).name);
}

inline char* print(char* out, const Qualifier& qualifier) {
  return print_trailing_name(print_text(out, row_of(qualifier.leading).name), qualifier);
}

// That field of so many months or seconds, if the qualifier shows it after its leading one.
template <Field Which>
char* print_later_field(char* out, std::uint64_t whole, Qualifier qualifier) {
  if (Which <= qualifier.leading || Which > qualifier.trailing) {
    return out;
  }
  constexpr FieldRow row = row_of(Which);
  const auto count = static_cast<int>(whole / row.size % row.limit);
  *out++ = row.separator;
  return Which == Field::month ? print_unpadded(out, count) : print_two_digits(out, count);
}

inline char* print_interval(char* out, const Interval& interval, Qualifier qualifier) {
  const Field leading = qualifier.leading;
  Duration size = interval.amount.abs();
  const auto whole = static_cast<std::uint64_t>(size.seconds);
  out = print_text(out, "INTERVAL '-") - static_cast<int>(!interval.amount.is_negative());
  const char* const leading_start = out;
  out = print_number(out, whole / static_cast<std::uint64_t>(row_of(leading).size));
  const auto precision = static_cast<int>(out - leading_start);
  out = print_later_field<Field::month>(out, whole, qualifier);
  out = print_later_field<Field::hour>(out, whole, qualifier);
  out = print_later_field<Field::minute>(out, whole, qualifier);
  out = print_later_field<Field::second>(out, whole, qualifier);
  out = print_fraction(out, size.nanos, interval.scale);

  out = print_text(print_text(out, "' "), row_of(leading).name);
  if (precision > 2) {
    out = print_unpadded(print_text(out, "("), precision);
    if (leading == Field::second) {  // A lone SECOND(n) would declare the fraction.
      out = print_unpadded(print_text(out, ","), interval.scale);
    }
    *out++ = ')';
  }
  return print_trailing_name(out, qualifier);
}

// Out of line, since many functions may give an interval. A difference of timestamps has its own
// copy, whose divisor and words are constants. That is worth 0.15 on the benchmark's typed_sub(ts,
// ts2).
[[gnu::noinline]] RECKON_FLATTEN inline char* print(char* out, const Interval& interval) {
  return interval.qualifier == day_to_second ? print_interval(out, interval, day_to_second)
                                             : print_interval(out, interval, interval.qualifier);
}

}  // namespace reckon

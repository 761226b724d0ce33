// An interval's one spelling. People store it and COLLATE typed orders it, so it never changes.
#pragma once

#include <cstdint>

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

// Out of line, since many functions may give an interval.
[[gnu::noinline]] inline char* print(char* out, const Interval& interval) {
  const auto [leading, trailing] = interval.qualifier;
  Duration size = interval.amount.abs();
  const auto whole = static_cast<std::uint64_t>(size.seconds);
  const auto leading_size = static_cast<std::uint64_t>(row_of(leading).size);
  auto rest = static_cast<unsigned>(whole % leading_size);

  out = print_text(out, "INTERVAL '-") - static_cast<int>(!interval.amount.is_negative());
  const char* const leading_start = out;
  out = print_number(out, whole / leading_size);
  const auto precision = static_cast<int>(out - leading_start);
  for (const Field field : {Field::month, Field::hour, Field::minute, Field::second}) {
    if (field > leading && field <= trailing) {
      const auto count = static_cast<int>(rest / static_cast<unsigned>(row_of(field).size));
      rest %= static_cast<unsigned>(row_of(field).size);
      *out++ = row_of(field).separator;
      out = field == Field::month ? print_unpadded(out, count) : print_two_digits(out, count);
    }
  }
  out = print_fraction(out, size.nanos, interval.scale);

  out = print_text(print_text(out, "' "), row_of(leading).name);
  if (precision > 2) {
    out = print_unpadded(print_text(out, "("), precision);
    if (leading == Field::second) {  // A lone SECOND(n) would declare the fraction.
      out = print_unpadded(print_text(out, ","), interval.scale);
    }
    *out++ = ')';
  }
  return print_trailing_name(out, interval.qualifier);
}

}  // namespace reckon

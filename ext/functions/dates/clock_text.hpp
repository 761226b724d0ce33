// The argument of a shift by days or more, which changes the date and not the time. Where the time
// is written as we would print it, it is checked and copied, not decoded and printed again. That is
// worth 0.1 on the benchmark's quarters_sub(ts, 1) of nine fraction digits.
#pragma once

#include <cstring>

#include "date/write.hpp"
#include "functions/dates/parameters.hpp"

namespace reckon {

struct DateAndClockText {
  DateTime value;
  const char* clock = nullptr;  // If there is one, it stands for the value's time.
};

template <>
struct Parameter<DateAndClockText> : Inlined {
  static bool short_cut(const Input& input, DateAndClockText& x) {
    if (DateTime moment; iso::read_in_utc(input.text, moment) == iso::Read::whole) [[likely]] {
      x = {{moment.date, {}, moment.scale, moment.form}, input.text.data() + iso::date_size};
    }
    return x.clock != nullptr;
  }

  static Result<DateAndClockText> read(const Input& input) {
    RECKON_TRY(moment, as_datetime(input));
    return DateAndClockText{moment};
  }
};

inline char* print(char* out, const DateAndClockText& x) {
  if (x.clock == nullptr || x.value.is_date()) {
    return print(out, x.value);
  }
  // Two overlapping copies cover any size from 9 to 19. The second may reach back into the date,
  // so that is printed last.
  const int size = x.value.scale == 0 ? 9 : 10 + x.value.scale;
  char* const clock = out + iso::date_size;
  std::memcpy(clock, x.clock, 8);
  std::memcpy(clock + size - 16, x.clock + size - 16, 16);
  *print(out, x.value.date) = ' ';
  return clock + size;
}

}  // namespace reckon

// A value whose day is about to change, and whose time is not. Where the time is written as we
// would print it, it is checked and then copied, rather than decoded and printed again.
#pragma once

#include <cstring>

#include "date/write.hpp"
#include "typed/parameters.hpp"

namespace reckon {

struct Redated {
  DateTime value;
  const char* clock = nullptr;  // If there is one, it stands for the value's time.
};

[[gnu::noinline]] inline Result<DateTime> as_any_datetime(const Input& input) {
  return as_datetime(input);
}

inline Result<Redated> read_as(const Input& input, As<Redated> /*wanted*/) {
  if (DateTime moment; iso::read_in_utc(input.text, moment) == iso::Read::whole) [[likely]] {
    return Redated{{by_fields(moment.date), {}, moment.scale, moment.form},
                   input.text.data() + iso::date_size};
  }
  RECKON_TRY(moment, as_any_datetime(by_fields(input)));
  return Redated{by_fields(moment)};
}

inline char* print(char* out, const Redated& redated) {
  const DateTime& value = redated.value;
  if (redated.clock == nullptr || value.is_date()) {
    return print(out, value);
  }
  // Two overlapping copies, which may reach back into the date, cover any size from 9 to 19.
  const int size = value.scale == 0 ? 9 : 10 + value.scale;
  char* const clock = out + iso::date_size;
  std::memcpy(clock, redated.clock, 8);
  std::memcpy(clock + size - 16, redated.clock + size - 16, 16);
  *print(out, value.date) = ' ';
  return clock + size;
}

}  // namespace reckon

// What only the functions that Doris shares with MySQL take.
#pragma once

#include "date/format.hpp"
#include "date/interval.hpp"
#include "functions/dates/parameters.hpp"

namespace reckon {

template <>
struct Parameter<WeekMode> : Inlined, Omittable {
  static bool short_cut(const Input& input, WeekMode& mode) {
    mode.number = static_cast<int>(input.integer);
    return input.storage == Storage::integer && input.integer >= 0 && input.integer <= 7;
  }
  static Result<WeekMode> read(const Value& value);
};

// The unit of extract.
template <>
struct Parameter<Part> : Option {
  static Result<Part> read(const Value& value);
};

// An interval, or a whole number of days.
struct Shift {
  Interval interval;
};

template <>
struct Parameter<Shift> : Option {
  static Result<Shift> read(const Value& value);
};

// Either argument of date_trunc.
struct DateOrUnit {
  DateTime moment;
  const Unit* unit = nullptr;
};

template <>
struct Parameter<DateOrUnit> : Option {
  static bool short_cut(const Input& input, DateOrUnit& value) {
    return read_iso_datetime(input.text, value.moment);
  }
  static Result<DateOrUnit> read(const Input& input);
};

Error not_a_unit_to_truncate_to();

struct Weekday {
  int number = 0;  // for Monday
};

template <>
struct Parameter<Weekday> : Option {
  static Result<Weekday> read(const Value& value);
};

// The third argument of months_between.
struct RoundsOff {
  bool is_on = true;
};

template <>
struct Parameter<RoundsOff> : Option, Omittable {
  static Result<RoundsOff> read(const Value& value);
};

template <>
struct Parameter<DateFormat> : LongOption {
  static Result<DateFormat> read(const Value& value);
};

}  // namespace reckon

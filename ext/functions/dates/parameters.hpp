// The dates, counts, steps and units that the date functions take.
#pragma once

#include <cstdint>

#include "date/grid.hpp"
#include "functions/parameter.hpp"
#include "typed/convert.hpp"

namespace reckon {

template <>
struct Parameter<DateTime> : Inlined {
  static bool short_cut(const Input& input, DateTime& moment) {
    return read_iso_datetime(input.text, moment);
  }
  static Result<DateTime> read(const Input& input) {
    return as_datetime_by_grammar(input, plain_reading);
  }
};

template <>
struct Parameter<std::int64_t> : Inlined {
  static bool short_cut(const Input& input, std::int64_t& count) {
    count = input.integer;
    return input.storage == Storage::integer;
  }
  static Result<std::int64_t> read(const Value& value) { return as_integer(value); }
};

// How many units lie between two boundaries. Doris, and so the messages, call it the period.
struct Multiple {
  std::int64_t count = 1;
};

template <>
struct Parameter<Multiple> : Inlined {
  static bool short_cut(const Input& input, Multiple& multiple) {
    multiple.count = input.integer;
    return input.storage == Storage::integer && multiple.count > 0;
  }
  static Result<Multiple> read(const Value& value);
};

struct Origin {
  DateTime at = default_origin;
};

template <>
struct Parameter<Origin> : Option, Omittable {
  static Result<Origin> read(const Value& value);
};

// The second of two arguments to quarter_floor and its siblings.
struct MultipleOrOrigin {
  Multiple multiple;
  Origin origin;
};

template <>
struct Parameter<MultipleOrOrigin> : Option {
  static Result<MultipleOrOrigin> read(const Value& value);
};

template <>
struct Parameter<Step> : Option {
  static Result<Step> read(const Value& value);
};

struct NamedUnit {
  Unit unit = unit_day;
};

template <>
struct Parameter<NamedUnit> : Option, Omittable {
  static Result<NamedUnit> read(const Value& value);
};

template <>
struct Parameter<DateReading> : Option, Omittable {
  static Result<DateReading> read(const Value& value);
};

}  // namespace reckon

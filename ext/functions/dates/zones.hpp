// Between UTC and a zone's clock. Results keep the value's scale.
//
//   2021-02-18 00:01:33 is 2021-02-17 19:01:33 in America/New_York
#pragma once

#include <cstdint>
#include <string_view>

#include "functions/dates/parameters.hpp"
#include "functions/dates/zone_parameters.hpp"
#include "functions/definition.hpp"
#include "value/answer.hpp"
#include "zone/database.hpp"

namespace reckon::functions {

// A DATE is unchanged, because a day belongs to no zone.
inline Result<DateTime> to_local(DateTime value, const Zone& zone) {
  if (value.is_date()) {
    return value;
  }
  return add_length(value, {zone.offset_at(since_1970(value).seconds, value.date.year)});
}

// A DATE gives its first instant, whatever the rule.
inline Result<DateTime> to_utc(DateTime value, const Zone& zone, ClockRule rule) {
  if (value.is_instant) {
    return value.as_timestamp();
  }
  rule = value.is_date() ? ClockRule::first : rule;
  const std::int64_t clock = since_1970(value).seconds;
  Instants found = zone.instants_at(clock, value.date.year);
  const bool skipped = found.kind == Instants::Kind::skipped;
  if (rule == ClockRule::error && found.kind != Instants::Kind::unique) {
    return failure(skipped ? Fault::invalid : Fault::ambiguous,
                   "{}: say which instant you mean with a third argument, 'earlier', 'later', "
                   "'compatible' or 'first'",
                   skipped
                       ? "was skipped when that zone's clocks went forward"
                       : "is ambiguous, because that zone's clocks went back and showed it twice");
  }
  if (rule == ClockRule::first && skipped) {
    return datetime_at({found.gap}, value.scale);
  }
  const bool later = rule == ClockRule::later || (rule == ClockRule::compatible && skipped);
  return add_length(value.as_timestamp(), {(later ? found.later : found.earlier) - clock});
}

inline Result<DateTime> convert_tz(DateTime value, const Zone& from, const Zone& to) {
  RECKON_TRY(utc, to_utc(value, from, ClockRule::first));
  return to_local(utc, to);
}

inline Answer zone_version() { return Written<std::string_view>{zone_release()}; }

// Governments change the rules, and with them these results.
void list_zones(auto& add) {
  add(Scalar<to_local, 2>{"to_local", Results::may_change});
  add(Scalar<to_utc, 2, 3>{"to_utc", Results::may_change});
  add(Scalar<convert_tz, 3>{"convert_tz", Results::may_change});
  add(Scalar<zone_version, 0>{"zone_version", Results::may_change});
}

}  // namespace reckon::functions

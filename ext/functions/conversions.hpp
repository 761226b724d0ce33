// to_date, to_datetime and to_decimal: an argument as clean text.
#pragma once

#include "functions/definition.hpp"
#include "typed/answer.hpp"

namespace reckon::functions {

// A try_ function gives NULL for what it cannot read, unless that would hide a choice.
enum class OnFailure : bool { report, give_null };

template <OnFailure Policy>
Error refusal(const Error& error) {
  const bool unreadable = error.fault == Fault::unrecognised || error.fault == Fault::invalid;
  return Policy == OnFailure::give_null && unreadable ? missing() : error;
}

template <OnFailure Policy>
Result<DateTime> to_datetime(const Unread& x, const DateReading& how) {
  Result<DateTime> moment = as_datetime(x.input, how);
  return moment ? Result<DateTime>(moment->as_timestamp()) : refusal<Policy>(moment.error());
}

template <OnFailure Policy>
Result<Date> to_date(const Unread& x, const DateReading& how) {
  RECKON_TRY(moment, to_datetime<Policy>(x, how));
  return moment.date;
}

template <OnFailure Policy>
Answer to_decimal(const Unread& x, Scale scale, AmountHints hints) {
  Result<Number> number = as_number(x.input, hints);
  if (!number) {
    return refusal<Policy>(number.error());
  }
  Number scaled = at_scale(*number, scale.digits.value_or(number->scale()), *x.input.buffer);
  if (scaled.is_longer_than(max_precision)) {
    return refusal<Policy>(
        invalid("is out of range: at that scale it has over {} digits", max_precision));
  }
  return scaled;
}

template <OnFailure Policy>
Answer to_decimal_with_either(const Unread& x, ScaleOrMark given) {
  return to_decimal<Policy>(x, given.scale, given.hints);
}

template <OnFailure Policy>
void list_conversions_that(auto& add, const char* date, const char* datetime, const char* decimal) {
  add(InnerScalar<to_date<Policy>, 1, 2>{date});
  add(InnerScalar<to_datetime<Policy>, 1, 2>{datetime});
  add(InnerScalar<to_decimal<Policy>, 1, 3>{decimal});
  add(InnerScalar<to_decimal_with_either<Policy>, 2>{decimal});
}

void list_conversions(auto& add) {
  list_conversions_that<OnFailure::report>(add, "to_date", "to_datetime", "to_decimal");
  list_conversions_that<OnFailure::give_null>(add, "try_to_date", "try_to_datetime",
                                              "try_to_decimal");
}

}  // namespace reckon::functions

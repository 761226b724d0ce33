// to_date, to_datetime and to_decimal: an argument as clean text.
#pragma once

#include "base/result.hpp"
#include "typed/answer.hpp"
#include "typed/parameters.hpp"

namespace reckon {

// A try_ function gives NULL for what it cannot read, unless that would hide a choice.
enum class OnFailure : bool { report, give_null };

template <OnFailure Policy>
Error refusal(const Error& error) {
  const bool unreadable = error.fault == Fault::unrecognised || error.fault == Fault::invalid;
  return Policy == OnFailure::give_null && unreadable ? missing() : error;
}

template <OnFailure Policy>
Result<DateTime> to_datetime(const Cell& cell, const DateReading& how) {
  Result<DateTime> moment = as_datetime(cell.input, how);
  return moment ? Result<DateTime>(moment->as_timestamp()) : refusal<Policy>(moment.error());
}

template <OnFailure Policy>
Result<Date> to_date(const Cell& cell, const DateReading& how) {
  RECKON_TRY(moment, to_datetime<Policy>(cell, how));
  return moment.date;
}

template <OnFailure Policy>
Answer to_decimal(const Cell& cell, Scale scale, AmountHints hints) {
  Result<Number> number = as_number(cell.input, hints);
  if (!number) {
    return refusal<Policy>(number.error());
  }
  Number scaled = at_scale(*number, scale.digits.value_or(number->scale()), *cell.input.room);
  if (scaled.is_longer_than(max_precision)) {
    return refusal<Policy>(
        invalid("is out of range: at that scale it has over {} digits", max_precision));
  }
  return scaled;
}

template <OnFailure Policy>
Answer to_decimal_with_either(const Cell& cell, ScaleOrMark given) {
  return to_decimal<Policy>(cell, given.scale, given.hints);
}

}  // namespace reckon

// to_date and to_datetime: a date as clean text.
#pragma once

#include "functions/dates/parameters.hpp"
#include "functions/definition.hpp"
#include "functions/try.hpp"

namespace reckon::functions {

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

void list_date_conversions(auto& add) {
  add(Scalar<to_date<OnFailure::report>, 1, 2>{"to_date"});
  add(Scalar<to_datetime<OnFailure::report>, 1, 2>{"to_datetime"});
  add(Scalar<to_date<OnFailure::give_null>, 1, 2>{"try_to_date"});
  add(Scalar<to_datetime<OnFailure::give_null>, 1, 2>{"try_to_datetime"});
}

}  // namespace reckon::functions

// to_date, to_datetime and to_decimal, and their try_ forms.
#include <type_traits>

#include "sqlite/scalar.hpp"
#include "typed/convert.hpp"

namespace reckon::sqlite {
namespace {

// Input is Cell, or Attempt for a try_ form, which gives NULL unless that would hide a choice.
template <class Input>
Error refusal(const Error& error) {
  return std::is_same_v<Input, Attempt> && error.fault != Fault::ambiguous ? missing() : error;
}

template <class Input>
Result<DateTime> to_datetime(const Input& input, const DateReading& how) {
  const Result<DateTime> moment = as_datetime(input.value, how);
  return moment ? Result<DateTime>(moment->as_timestamp()) : refusal<Input>(moment.error());
}

template <class Input>
Result<Date> to_date(const Input& input, const DateReading& how) {
  RECKON_TRY(moment, to_datetime(input, how));
  return moment.date;
}

template <class Input>
Result<Decimal> to_decimal(const Input& input, Scale scale, DecimalMark mark) {
  const Result<Decimal> number = as_decimal(input.value, mark);
  if (!number) {
    return refusal<Input>(number.error());
  }
  const Decimal scaled = number->at_scale(scale.digits.value_or(number->scale()));
  if (scaled.precision() > max_precision) {
    return refusal<Input>(
        invalid("is out of range: at that scale it has over {} digits", max_precision));
  }
  return scaled;
}

template <class Input>
Result<Decimal> to_decimal_with_either(const Input& input, ScaleOrMark given) {
  return to_decimal(input, given.scale, given.mark);
}

template <class Input>
void add_forms(Registry& registry, const char* date, const char* datetime, const char* decimal) {
  add_scalar<to_date<Input>, 1, 2>(registry, date);
  add_scalar<to_datetime<Input>, 1, 2>(registry, datetime);
  add_scalar<to_decimal<Input>, 1, 3>(registry, decimal);
  add_scalar<to_decimal_with_either<Input>, 2>(registry, decimal);
}

}  // namespace

void add_reading_functions(Registry& registry) {
  add_forms<Cell>(registry, "to_date", "to_datetime", "to_decimal");
  add_forms<Attempt>(registry, "try_to_date", "try_to_datetime", "try_to_decimal");
}

}  // namespace reckon::sqlite

// to_date, to_datetime and to_decimal, and their try_ forms.
#include "sqlite/scalar.hpp"
#include "typed/cleaning.hpp"

namespace reckon::sqlite {
namespace {

template <OnFailure Policy>
void add_forms(Registry& registry, const char* date, const char* datetime, const char* decimal) {
  add_inner_scalar<to_date<Policy>, 1, 2>(registry, date);
  add_inner_scalar<to_datetime<Policy>, 1, 2>(registry, datetime);
  add_inner_scalar<to_decimal<Policy>, 1, 3>(registry, decimal);
  add_inner_scalar<to_decimal_with_either<Policy>, 2>(registry, decimal);
}

}  // namespace

void add_reading_functions(Registry& registry) {
  add_forms<OnFailure::report>(registry, "to_date", "to_datetime", "to_decimal");
  add_forms<OnFailure::give_null>(registry, "try_to_date", "try_to_datetime", "try_to_decimal");
}

}  // namespace reckon::sqlite

#include "functions/conversions.hpp"
#include "functions/division.hpp"
#include "functions/money.hpp"
#include "functions/totals.hpp"
#include "functions/typed_arithmetic.hpp"
#include "sqlite/adapter.hpp"

namespace reckon::sqlite {

void add_number_functions(Registry& registry) {
  Adapter add{registry};
  functions::list_conversions(add);
  functions::list_money(add);
  functions::list_daily_totals(add);
  functions::list_division(add);
  functions::list_typed_arithmetic(add);
}

}  // namespace reckon::sqlite

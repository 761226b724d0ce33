#include "functions/exact/division.hpp"
#include "functions/exact/format.hpp"
#include "functions/exact/mean.hpp"
#include "functions/exact/share.hpp"
#include "functions/exact/to_decimal.hpp"
#include "functions/exact/typed_arithmetic.hpp"
#include "functions/money/money.hpp"
#include "sqlite/adapter.hpp"

namespace reckon::sqlite {

void add_number_functions(Registry& registry) {
  Adapter add{registry};
  functions::list_to_decimal(add);
  functions::list_money(add);
  functions::list_division(add);
  functions::list_mean(add);
  functions::list_share(add);
  functions::list_format(add);
  functions::list_typed_arithmetic(add);
}

}  // namespace reckon::sqlite

// Division, rounding and printing.
#include "sqlite/scalar.hpp"
#include "typed/money.hpp"

namespace reckon::sqlite {

void add_money_functions(Registry& registry) {
  add_inner_scalar<quotient, 2, 3, 4>(registry, "typed_div");
  add_inner_scalar<rounded, 1, 2, 3>(registry, "typed_round");
  add_inner_scalar<share, 5>(registry, "typed_share");
  add_scalar<formatted, 2>(registry, "typed_format");
}

}  // namespace reckon::sqlite

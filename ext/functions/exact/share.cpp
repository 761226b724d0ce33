#include "functions/exact/share.hpp"

#include "decimal/share.hpp"
#include "functions/exact/division.hpp"

namespace reckon::functions {

Answer typed_share(const Number& total, const Number& weight, const Number& running,
                   const Number& whole, Scale scale) {
  const int digits = scale.digits.value_or(0);
  if (!needs_no_rounding(total, digits)) {
    return invalid(
        "has more than {} fraction digits, so its shares cannot add up to it: round it, "
        "or raise the scale",
        digits);
  }
  if (whole.sign() == 0) {
    return missing();
  }
  DecimalBuffer buffer;
  const Number before = add(running, weight, -1, buffer);
  return within_limit(share_between(total, before, running, whole, digits, buffer));
}

}  // namespace reckon::functions

#include "functions/exact/mean.hpp"

namespace reckon::functions {

Error no_mean_of_intervals() {
  return invalid("is an interval, whose mean needs a unit: use avg(interval_total(x, 'day'))");
}

Status ScaleOfRows::take_another(const Input& x, const Input& scale) {
  // A row with no value has no say in the scale.
  if (is_empty(x)) {
    return missing();
  }
  const Result<Scale> read = read_as<Scale>(scale);
  if (!read && read.fault() != Fault::missing) {
    return read.error().about(1);
  }
  const Stated stated = read ? Stated::given : Stated::null;
  const int digits = read->digits.value_or(0);
  if (stated_ != Stated::not_yet && (stated_ != stated || digits_ != digits)) {
    return no_answer("the scale must be the same on every row");
  }
  stated_ = stated;
  digits_ = digits;
  return read.error();
}

}  // namespace reckon::functions

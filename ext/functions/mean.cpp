#include "functions/mean.hpp"

#include "functions/division.hpp"

namespace reckon::functions {

Answer Mean::result() const {
  DecimalBuffer buffer;
  RECKON_TRY(total, sum_.total_of_numbers(buffer));
  const Scale scale = scale_ == Stated::given ? Scale{digits_} : Scale{};
  return typed_div(total, SmallDecimal{sum_.count()}, scale, {});
}

Error Mean::no_mean_of_intervals() {
  return invalid("is an interval, whose mean needs a unit: use avg(interval_total(x, 'day'))");
}

// One scale for all the rows, or the result would depend on their order.
Status Mean::take_scale(const Input& input, const Input& scale) {
  const Result<Scale> read = read_as(scale, As<Scale>());
  const Stated stated = read ? Stated::given : Stated::null;
  const int digits = read->digits.value_or(0);
  const bool is_sound = read || read.fault() == Fault::missing;
  if (is_sound && (scale_ == Stated::not_yet || (scale_ == stated && digits_ == digits))) {
    scale_ = stated;
    digits_ = digits;
    return success;
  }
  const Error refusal =
      is_sound ? no_answer("the scale must be the same on every row") : read.error().about(1);
  return failure_to_report(refusal, failure_of(input, As<Unread>()));
}

}  // namespace reckon::functions

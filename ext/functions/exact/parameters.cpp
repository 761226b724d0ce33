#include "functions/exact/parameters.hpp"

#include "functions/keywords.hpp"
#include "read/amount/mark.hpp"

namespace reckon {
namespace {

Result<int> integer_between(const Value& value, int least, int most, const char* name) {
  Result<std::int64_t> number = as_integer(value);
  if (number.fault() == Fault::missing || number.fault() == Fault::ambiguous) {
    return number.error();
  }
  if (!number || *number < least || *number > most) {
    return invalid("is not a valid {}: use a whole number from {} to {}", name, least, most);
  }
  return static_cast<int>(*number);
}

}  // namespace

Result<Scale> Parameter<Scale>::read(const Value& value) {
  RECKON_TRY(digits, integer_between(value, 0, max_precision, "scale"));
  return Scale{digits};
}

Result<AmountHints> Parameter<AmountHints>::read(const Value& value) {
  return read_word(value, read_mark);
}

Result<ScaleOrMark> Parameter<ScaleOrMark>::read(const Value& value) {
  if (Result<AmountHints> mark = Parameter<AmountHints>::read(value)) {
    return ScaleOrMark{{}, *mark};
  }
  Result<Scale> scale = Parameter<Scale>::read(value);
  if (scale.fault() == Fault::invalid) {
    return invalid(
        "is neither a scale, 0 to {}, nor a decimal mark or a side: '.', ',', 'credit' or 'debit'",
        max_precision);
  }
  return scale ? Result<ScaleOrMark>(ScaleOrMark{*scale, {}}) : scale.error();
}

Result<Rounding> Parameter<Rounding>::read(const Value& value) {
  return find_keyword<Rounding>(value, roundings,
                                invalid("is not a way to round: use {}", OneOfNames<roundings>()));
}

Result<RoundTo> Parameter<RoundTo>::read(const Input& input) {
  RECKON_TRY(number, as_number(input));
  return round_to_of(number, input);
}

Result<RoundTo> round_to_of(const Number& number, const Input& input) {
  if (number.scale() > 0 || input.text.find('.') != std::string_view::npos) {
    return number.sign() > 0 ? Result<RoundTo>(RoundTo{0, number})
                             : invalid("is not a step to round to: it must be above zero");
  }
  const std::int64_t digits = number.to_int64().value_or(INT64_MAX);
  if (digits < -max_precision || digits > max_precision) {
    return invalid(
        "is neither a count of fraction digits, from -{} to {}, nor a step such as '0.05'",
        max_precision, max_precision);
  }
  if (digits >= 0) {
    return RoundTo{static_cast<int>(digits), {}};
  }
  const auto zeros = static_cast<int>(-digits);
  return RoundTo{0, zeros <= int64_digits ? Number(SmallDecimal{power_of_ten(zeros)})
                                          : Number(Decimal::ten_to(zeros), *input.buffer)};
}

Result<MaxDigits> Parameter<MaxDigits>::read(const Value& value) {
  RECKON_TRY(count, integer_between(value, default_max_digits, max_precision, "max_digits"));
  return MaxDigits{count};
}

}  // namespace reckon

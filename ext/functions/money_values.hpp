// How a number comes into a money_ function, and how its result goes out as a real. In between,
// the arithmetic is that of the typed_ functions.
#pragma once

#include "decimal/noise.hpp"
#include "functions/parameters.hpp"

namespace reckon {

Result<Amount> as_money_by_grammar(const Input& input, AmountHints hints);

// Any number that to_decimal reads, with a real's noise dropped.
inline Result<Amount> as_money(const Input& input, AmountHints hints = {}) {
  Result<Amount> amount = Amount{};
  if (const std::optional<std::int64_t> cents =
          input.storage == Storage::real ? coefficient_near(input.real, 2) : std::nullopt) {
    amount->number = of_cents(*cents);
  } else if (input.storage == Storage::integer) {
    amount->number = SmallDecimal{input.integer};
  } else if (const std::optional<SmallDecimal> plain = read_plain_decimal(input.text);
             plain && hints.mark != DecimalMark::comma) {
    *amount = {*plain, spelling_of_plain(input.text, *plain)};
  } else {
    amount = as_money_by_grammar(input, hints);
  }
  return amount;
}

struct Money {
  Number number;
};

inline bool read_by_short_cut(const Input& input, Money& money) {
  if (input.storage == Storage::real && std::isfinite(input.real)) {
    money.number = without_noise(input.real, *input.buffer);
    return true;
  }
  return read_usual_number(input, money.number);
}

Result<Money> read_as(const Input& input, As<Money> wanted);

// An operand of money_mul or money_div. It keeps its noise, or a chain of them would lose
// precision.
struct Factor {
  Number number;
  bool is_approximate = false;  // a real such as a third
};

// Of a real's shortest decimal.
inline bool looks_approximate(const Number& number) {
  const SmallDecimal* small = number.small();
  return number.scale() > 4 && (small != nullptr ? digit_count(magnitude(small->coefficient))
                                                 : number.large()->significant_digits()) > 12;
}

inline bool read_by_short_cut(const Input& input, Factor& factor) {
  const bool is_read = read_usual_number(input, factor.number);
  factor.is_approximate = input.storage == Storage::real && looks_approximate(factor.number);
  return is_read;
}

Result<Factor> read_as(const Input& input, As<Factor> wanted);

inline bool read_by_short_cut(const Input& input, MoneyRoundTo& money) {
  return read_by_short_cut(input, money.to);
}

Result<MoneyRoundTo> read_as(const Input& input, As<MoneyRoundTo> wanted);

// These give the nearest real, unless it would be wrong by a cent or is out of range. The error
// then ends with the advice, such as "use typed_add".

Result<double> long_real_result(const Number& exact, const char* advice);

inline Result<double> real_result(const Number& exact, const char* advice) {
  const SmallDecimal* small = exact.small();
  if (small != nullptr && digit_count(magnitude(small->coefficient)) <= real_digits) [[likely]] {
    return nearest_real(exact);
  }
  return long_real_result(exact, advice);
}

// Of a / b, where b is not zero. With a scale it is rounded first, and if an operand was
// approximate the noise of its nearest real is dropped before that.
Result<double> real_quotient(const Factor& a, const Factor& b, Scale scale, Rounding rounding,
                             const char* advice);

}  // namespace reckon

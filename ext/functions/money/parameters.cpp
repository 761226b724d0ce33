#include "functions/money/parameters.hpp"

#include <cmath>

namespace reckon {
namespace {

const double* finite_real_in(const Value& value) {
  const auto* real = value.as<double>();
  return real != nullptr && std::isfinite(*real) ? real : nullptr;
}

}  // namespace

Result<Amount> as_money_by_grammar(const Input& input, AmountHints hints) {
  RECKON_TRY(value, value_of(input));
  if (const double* real = finite_real_in(value)) {
    return Amount{without_noise(*real, *input.buffer)};
  }
  return as_amount(value, *input.buffer, hints);
}

Result<Money> Parameter<Money>::read(const Input& input) {
  RECKON_TRY(amount, as_money_by_grammar(input, {}));
  return Money{amount.number};
}

Result<Term> Parameter<Term>::read(const Input& input) {
  const Result<Amount> amount = as_money_by_grammar(input, {});
  if (!amount && (amount.fault() != Fault::missing || input.storage == Storage::null)) {
    return amount.error();
  }
  return Term{{amount->number}, amount->currency, !amount};
}

Result<Factor> Parameter<Factor>::read(const Input& input) {
  RECKON_TRY(value, value_of(input));
  RECKON_TRY(number, as_number(value, *input.buffer));
  return Factor{number, finite_real_in(value) != nullptr && looks_approximate(number)};
}

Result<MoneyRoundTo> Parameter<MoneyRoundTo>::read(const Input& input) {
  RECKON_TRY(amount, as_money(input));
  RECKON_TRY(to, round_to_of(amount.number, input));
  return MoneyRoundTo{to};
}

}  // namespace reckon

// Money as numbers. Each function computes in decimal and gives a real, so that SQL's own
// comparisons, orders and indexes work on the result.
#pragma once

#include "functions/definition.hpp"
#include "functions/exact/division.hpp"
#include "functions/exact/mean.hpp"
#include "functions/money/money_sum.hpp"
#include "functions/money/real_result.hpp"
#include "functions/money/row_total.hpp"
#include "functions/try.hpp"

namespace reckon::functions {

// to_number(x) and to_number(x, scale, mark), and try_to_number
template <OnFailure Policy>
Result<double> to_number(const Unread& x, Scale scale, AmountHints hints) {
  const Result<Amount> amount = as_money(x.input, hints);
  if (!amount) {
    return refusal<Policy>(amount.error());
  }
  const int digits = std::min(scale.digits.value_or(max_precision), amount->number.scale());
  return real_result(at_scale(amount->number, digits, *x.input.buffer),
                     "give a smaller scale, or use to_decimal, which gives exact text");
}

// to_number(x, scale) and to_number(x, mark)
template <OnFailure Policy>
Result<double> to_number_with_either(const Unread& x, ScaleOrMark given) {
  return to_number<Policy>(x, given.scale, given.hints);
}

// Missing if both are empty. For one alone, NULL would take the whole row out of a total.
inline Status check_terms(const Term& a, const Term& b, const char* advice) {
  if (a.is_empty || b.is_empty) [[unlikely]] {
    return a.is_empty && b.is_empty
               ? missing()
               : invalid(
                     "is an empty cell beside an amount: write {} to count it as 0, or pass "
                     "to_number(x) to get NULL",
                     advice)
                     .about(a.is_empty ? 0 : 1);
  }
  return check_currencies(a.currency, b.currency);
}

inline Result<double> money_add(const Term& a, const Term& b) {
  RECKON_CHECK(check_terms(a, b, "money_total(a, b)"));
  DecimalBuffer buffer;
  return real_result(add(a.number, b.number, 1, buffer), "use typed_add, which gives exact text");
}

inline Result<double> money_sub(const Term& a, const Term& b) {
  RECKON_CHECK(check_terms(a, b, "money_net(a, b)"));
  DecimalBuffer buffer;
  return real_result(add(a.number, b.number, -1, buffer), "use typed_sub, which gives exact text");
}

inline Result<double> money_mul(const Factor& a, const Factor& b, Scale scale, Rounding rounding) {
  constexpr const char* advice = "give a smaller scale, or use typed_mul, which gives exact text";
  DecimalBuffer buffer;
  const Factor product{multiply(a.number, b.number, buffer), a.is_approximate || b.is_approximate};
  return scale.digits ? real_quotient(product, {SmallDecimal{1}}, scale, rounding, advice)
                      : real_result(product.number, advice);
}

inline Result<double> money_div(const Factor& a, const Factor& b, Scale scale, Rounding rounding) {
  if (b.number.sign() == 0) {
    return missing();
  }
  return real_quotient(a, b, scale, rounding,
                       "give a smaller scale, or use typed_div, which gives exact text");
}

inline Result<double> money_round(const Money& x, const MoneyRoundTo& given, Rounding rounding) {
  DecimalBuffer buffer;
  return real_result(rounded(x.number, given.to, rounding, buffer),
                     "give a smaller scale, or use typed_round, which gives exact text");
}

inline Result<double> money_avg(const Number& total, const Number& count, Scale scale) {
  return real_quotient({total}, {count}, scale, {},
                       "give a smaller scale, or use typed_avg, which gives exact text");
}

void list_money(auto& add) {
  add(Scalar<to_number<OnFailure::report>, 1, 3>{"to_number"});
  add(Scalar<to_number_with_either<OnFailure::report>, 2>{"to_number"});
  add(Scalar<to_number<OnFailure::give_null>, 1, 3>{"try_to_number"});
  add(Scalar<to_number_with_either<OnFailure::give_null>, 2>{"try_to_number"});
  add(Scalar<money_add, 2>{"money_add"});
  add(Scalar<money_sub, 2>{"money_sub"});
  add(Scalar<money_net, 2>{"money_net"});
  add(Variadic<RowTotal>{"money_total"});
  add(Scalar<money_mul, 2, 3, 4>{"money_mul"});
  add(Scalar<money_div, 2, 3, 4>{"money_div"});
  add(Scalar<money_round, 1, 2, 3>{"money_round"});
  add(Window<MoneySum, 1>{"money_sum"});
  add(Window<Mean<MoneySum, money_avg>, 1, 2>{"money_avg"});
}

}  // namespace reckon::functions

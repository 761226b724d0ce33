// How a number comes into a money_ function.
#pragma once

#include "decimal/noise.hpp"
#include "functions/exact/parameters.hpp"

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

template <>
struct Parameter<Money> {
  static bool short_cut(const Input& input, Money& money) {
    if (input.storage == Storage::real && std::isfinite(input.real)) {
      money.number = without_noise(input.real, *input.buffer);
      return true;
    }
    return read_usual_number(input, money.number);
  }
  static Result<Money> read(const Input& input);
};

// An operand of money_add or money_sub, to which an empty cell is not NULL.
struct Term : Money {
  Currency currency{};
  bool is_empty = false;
};

template <>
struct Parameter<Term> {
  static bool short_cut(const Input& input, Term& term) {
    return Parameter<Money>::short_cut(input, term);
  }
  static Result<Term> read(const Input& input);
};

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

template <>
struct Parameter<Factor> {
  static bool short_cut(const Input& input, Factor& factor) {
    const bool is_read = read_usual_number(input, factor.number);
    factor.is_approximate = input.storage == Storage::real && looks_approximate(factor.number);
    return is_read;
  }
  static Result<Factor> read(const Input& input);
};

// An argument that the function reads itself, even if it is NULL.
struct MaybeEmpty {
  Input input;
};

template <>
struct Parameter<MaybeEmpty> : Inlined {
  static bool short_cut(const Input& input, MaybeEmpty& cell) {
    cell.input = input;
    return true;
  }
  static Result<MaybeEmpty> read(const Input& input) { return MaybeEmpty{input}; }
};

// The second argument of money_round, which drops a real's noise.
struct MoneyRoundTo {
  RoundTo to;
};

template <>
struct Parameter<MoneyRoundTo> : Omittable {
  static bool short_cut(const Input& input, MoneyRoundTo& money) {
    return Parameter<RoundTo>::short_cut(input, money.to);
  }
  static Result<MoneyRoundTo> read(const Input& input);
};

}  // namespace reckon

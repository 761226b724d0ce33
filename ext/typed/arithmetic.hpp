// The operators. Their operands have been recognised by operand.hpp.
//
//   '0.30' less '0.10' is 0.20, and '2006-03-20' less '2005-12-02' is INTERVAL '108' DAY(3)
#pragma once

#include <algorithm>
#include <optional>

#include "base/result.hpp"
#include "decimal/real.hpp"
#include "typed/result_type.hpp"
#include "typed/value.hpp"
#include "value/answer.hpp"

namespace reckon {

constexpr Direction direction_of(Operator op) {
  return op == Operator::add ? Direction::forward : Direction::back;
}

inline std::optional<SmallDecimal> compute(Operator op, std::optional<SmallDecimal> a,
                                           std::optional<SmallDecimal> b) {
  if (!a || !b) {
    return std::nullopt;
  }
  return op == Operator::multiply ? multiply(*a, *b) : add(*a, *b, sign_of(direction_of(op)));
}

// Of a real that is whole cents.
inline std::optional<SmallDecimal> cents_in(const Value& value) {
  const auto* real = value.as<double>();
  const std::optional<std::int64_t> cents =
      real != nullptr ? coefficient_at(*real, 2) : std::nullopt;
  return cents ? std::optional{SmallDecimal{*cents, 2}} : std::nullopt;
}

// Any pair, by way of its result type.
Answer apply_by_table(Operator op, const Value& a, const Value& b, int max_digits);

// A decimal result is exact, and then rounded once if its type is a declared one. A real counts as
// its shortest decimal, unless one is declared FLOAT or REAL. The commonest
// pairs can be neither refused nor rounded, so they need no result type.
inline Answer apply(Operator op, const Value& a, const Value& b, int max_digits) {
  if (const auto* moment = a.as<DateTime>(); moment != nullptr && op != Operator::multiply) {
    if (const auto* by = b.as<Interval>();
        by != nullptr && moves_by(a.type.kind(), by->qualifier)) {
      return Answer::of(shift(*moment, *by, direction_of(op)));
    }
    if (op == Operator::subtract && a.type.name == b.type.name) {
      return interval_between(*moment, *b.as<DateTime>());
    }
  } else if (!a.type.declared && !b.type.declared && !(a.currency && b.currency)) {
    if (std::optional<SmallDecimal> exact = compute(op, a.small_number(), b.small_number())) {
      const bool whole =
          exact->scale == 0 && std::max(a.type.kind(), b.type.kind()) == Kind::integer;
      return whole ? Answer(exact->coefficient) : Answer(*exact);
    }
    if (std::optional<SmallDecimal> exact = compute(op, cents_in(a), cents_in(b))) {
      return nearest_real(*exact);
    }
  }
  return apply_by_table(op, a, b, max_digits);
}

Result<int> compare_by_table(const Value& a, const Value& b);

// -1, 0 or 1, by value.
inline Result<int> compare(const Value& a, const Value& b) {
  std::optional<SmallDecimal> left = a.small_number();
  std::optional<SmallDecimal> right = b.small_number();
  return left && right ? compare(Number(*left), Number(*right)) : compare_by_table(a, b);
}

}  // namespace reckon

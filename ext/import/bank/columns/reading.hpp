// Which of a file's columns give an entry's day, amount and balance, and with which signs.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "import/bank/columns/sample.hpp"
#include "import/bank/money.hpp"

namespace reckon::importer {

struct Term {
  std::size_t column = 0;
  int sign = 1;
  bool is_out = false;  // It is the column of money out, even if its own minus makes its sign 1.
  DecimalMark mark = DecimalMark::point;
};

// An amount is one column, or the sum of two, or the size of one with the sign of a column of
// sides.
struct Formula {
  std::array<Term, 2> all_terms{};
  std::size_t size = 1;
  std::optional<std::size_t> sides{};

  [[nodiscard]] std::span<const Term> terms() const { return std::span(all_terms).first(size); }
  [[nodiscard]] const Term& first() const { return all_terms[0]; }

  [[nodiscard]] bool uses(std::size_t column) const {
    return first().column == column || all_terms[size - 1].column == column;
  }

  // Takes each term's cell. It gives nothing if the sum is too long. `side` is 0 if there is none.
  [[nodiscard]] std::optional<SmallDecimal> apply(const Money& a, const Money& b, int side) const {
    if (side != 0) {
      return times(size_of(a.amount), side);
    }
    const SmallDecimal amount = a.signed_by(first().sign);
    return size == 1 ? amount : add(amount, b.signed_by(all_terms[1].sign), 1);
  }
};

struct Reading {
  std::size_t day = 0;
  FieldOrder order = FieldOrder::unstated;
  Formula amount;
  std::optional<Term> balance;
  bool is_stated = false;  // An option says which way the amounts run.
  bool is_proved = false;  // by the balance's steps

  [[nodiscard]] bool is_amount_or_balance(std::size_t column) const {
    return amount.uses(column) || (balance && balance->column == column);
  }

  // Whether more than the amounts' own signs says which way they run.
  [[nodiscard]] bool has_named_sides(const Sample& sample) const {
    const Profile& first = sample.columns[amount.first().column];
    return is_stated || amount.size == 2 || amount.sides || first.side() != 0 || first.has_cr_or_dr;
  }
};

}  // namespace reckon::importer

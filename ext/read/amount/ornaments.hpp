// What stands on both sides of an amount's numeral: signs, brackets, currency marks, a percent
// sign, and CR or DR.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "base/result.hpp"
#include "read/amount/currency.hpp"
#include "read/scanner.hpp"

namespace reckon {

enum class Side : std::uint8_t { none, credit, debit };

// As they were written, for an error to show how to drop either.
struct WrittenSigns {
  std::array<char, 4> sign{};  // none for brackets
  std::array<char, 8> side{};
};

inline Writer& operator<<(Writer& out, const WrittenSigns& written) {
  if (written.sign[0] != 0) {
    out << "replace(x, '" << written.sign.data() << "', '')";
  } else {
    out << "replace(replace(x, '(', ''), ')', '')";
  }
  return out << " or replace(x, '" << written.side.data() << "', '')";
}

class Ornaments {
 public:
  void take_prefix(Scanner& in) {
    while (!is_digit(in.peek()) &&
           (take_bracket(in, '(', opened_) || take_ornament(in, take_leading_currency_symbol))) {
      in.take_spaces();
    }
  }

  void take_suffix(Scanner& in) {
    do {
      in.take_spaces();
    } while (!in.at_end() &&
             (take_bracket(in, ')', closed_) || take_ornament(in, take_currency_symbol)));
  }

  [[nodiscard]] Side side() const { return side_; }
  [[nodiscard]] bool is_percent() const { return percent_; }
  // The code, if there is a symbol too.
  [[nodiscard]] Currency currency() const { return code_ ? code_ : symbol_; }
  [[nodiscard]] std::string_view unit() const { return percent_ ? "%" : written_currency_; }

  // With no numeral, a currency and a dash are how a spreadsheet shows zero.
  [[nodiscard]] bool mean_zero() const {
    return has_currency() && signs_ == 1 && (minus_ || long_dash_) && opened_ + closed_ == 0 &&
           !percent_ && side_ == Side::none;
  }

  // `positive` is stated if there is a side.
  [[nodiscard]] Result<bool> is_negative(Side positive) const {
    if (opened_ != closed_) {
      return invalid("is not a number: its brackets do not match");
    }
    if (signs_ + opened_ == 1 && side_ != Side::none) {
      return invalid(
          "is not a number: it has two signs, so it may be an entry on that side or its reversal; "
          "drop one with {}",
          written_);
    }
    if (signs_ + opened_ + static_cast<int>(side_ != Side::none) > 1) {
      return invalid("is not a number: it has two signs, and brackets, CR and DR count as one");
    }
    if (long_dash_) {
      return invalid("is not a number: write its long dash as a minus, or as a 0 if it means none");
    }
    if (percent_ && has_currency()) {
      return invalid("is not a number: it is both an amount of money and a percentage");
    }
    return minus_ || opened_ != 0 || (side_ != Side::none && side_ != positive);
  }

 private:
  [[nodiscard]] bool has_currency() const { return symbol_ || code_; }

  static bool take_bracket(Scanner& in, char bracket, int& count) {
    const bool taken = in.take(bracket);
    count += static_cast<int>(taken);
    return taken;
  }

  bool take_ornament(Scanner& in, Currency (*take_symbol)(Scanner&)) {
    const Scanner start = in;
    if (const int sign = in.take_sign(); sign != 0 || in.take("\u2014")) {
      ++signs_;
      minus_ = sign < 0;
      long_dash_ = long_dash_ || sign == 0;
      std::ranges::copy(in.since(start), written_.sign.begin());
      return true;
    }
    if (const Currency symbol = symbol_ ? Currency{} : take_symbol(in)) {
      symbol_ = symbol;
      written_currency_ = code_ ? written_currency_ : in.since(start);
      return true;
    }
    if (const Currency code = code_ ? Currency{} : take_currency_code(in)) {
      code_ = code;
      written_currency_ = in.since(start);
      return true;
    }
    if (!percent_ && in.take('%')) {
      return percent_ = true;
    }
    return side_ == Side::none && take_side(in);
  }

  bool take_side(Scanner& in) {
    Scanner ahead = in;
    const std::string_view text = ahead.take_letters();
    const auto is = [text](std::string_view word) { return same_ignoring_case(text, word); };
    if (is("CR") || is("credit")) {
      side_ = Side::credit;
    } else if (is("DR") || is("DB") || is("debit")) {
      side_ = Side::debit;
    } else {
      return false;
    }
    ahead.take('.');  // as in Dr.500, which is no fraction
    std::ranges::copy(ahead.since(in), written_.side.begin());
    in = ahead;
    return true;
  }

  int opened_ = 0;
  int closed_ = 0;
  int signs_ = 0;
  bool minus_ = false;
  bool long_dash_ = false;  // which is never a minus
  Currency symbol_{};
  Currency code_{};
  std::string_view written_currency_;
  bool percent_ = false;
  Side side_ = Side::none;
  WrittenSigns written_;
};

}  // namespace reckon

// The fast path for two operands: integers, plain decimal text and clean dates. Each function
// returns false, with no result set, for any other operands and for anything that would fail.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

#include "date/clean.hpp"
#include "date/interval.hpp"
#include "decimal/small.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/results.hpp"
#include "typed/result_type.hpp"

namespace reckon::sqlite {

class FastOperand {
 public:
  explicit FastOperand(sqlite3_value* value)
      : value_(value), type_(sqlite3_value_type(value)), text_(text_or_nothing(value, type_)) {}

  [[nodiscard]] bool is_integer() const { return type_ == SQLITE_INTEGER; }
  [[nodiscard]] std::optional<DateTime> date() const { return read_clean_datetime(text_); }
  [[nodiscard]] std::optional<SmallDecimal> number() const {
    return is_integer() ? SmallDecimal{sqlite3_value_int64(value_)} : read_small_decimal(text_);
  }

 private:
  sqlite3_value* value_;
  int type_;
  std::string_view text_;
};

inline bool subtract_dates_fast(sqlite3_context* context, const FastOperand& a,
                                const FastOperand& b) {
  const std::optional<DateTime> left = a.date();
  const std::optional<DateTime> right = left ? b.date() : std::nullopt;
  if (!right || left->form != right->form) {
    return false;
  }
  // Apart, so that each is printed by code that knows its qualifier.
  const Interval gap = interval_between(*left, *right);
  if (left->is_date()) {
    set_result(context, Interval{Qualifier{}, {gap.amount.seconds}});
  } else {
    set_result(context, Interval{day_to_second, gap.amount, gap.scale});
  }
  return true;
}

template <Operator Op>
std::optional<SmallDecimal> compute_fast(const FastOperand& a, const FastOperand& b) {
  const std::optional<SmallDecimal> left = a.number();
  const std::optional<SmallDecimal> right = left ? b.number() : std::nullopt;
  if (!right) {
    return std::nullopt;
  }
  return Op == Operator::multiply ? multiply(*left, *right)
                                  : add(*left, *right, Op == Operator::add ? 1 : -1);
}

template <Operator Op>
bool apply_fast(sqlite3_context* context, sqlite3_value** values) {
  const FastOperand a(values[0]);
  const FastOperand b(values[1]);
  const std::optional<SmallDecimal> result = compute_fast<Op>(a, b);
  if (!result) {
    return Op == Operator::subtract && subtract_dates_fast(context, a, b);
  }
  // Text without a point is a STRING, which beside an integer gives an INTEGER.
  if (result->scale == 0 && (a.is_integer() || b.is_integer())) {
    set_result(context, result->coefficient);
  } else {
    set_result(context, *result);
  }
  return true;
}

inline bool compare_fast(sqlite3_context* context, sqlite3_value** values) {
  const std::optional<SmallDecimal> difference =
      compute_fast<Operator::subtract>(FastOperand(values[0]), FastOperand(values[1]));
  if (difference) {
    set_result(context, std::clamp<std::int64_t>(difference->coefficient, -1, 1));
  }
  return difference.has_value();
}

}  // namespace reckon::sqlite

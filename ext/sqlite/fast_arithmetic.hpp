// The fast path for two operands: plain decimal text, or clean dates. It covers only the rows of
// the result-type table that cannot fail, and leaves the rest to the general path.
#pragma once

#include <optional>

#include "date/clean.hpp"
#include "date/interval.hpp"
#include "decimal/small.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/results.hpp"
#include "typed/result_type.hpp"

namespace reckon::sqlite {

template <Operator Op>
bool apply_to_small(sqlite3_context* context, SmallDecimal a, SmallDecimal b) {
  const std::optional<SmallDecimal> result =
      Op == Operator::multiply ? multiply(a, b) : add(a, b, Op == Operator::add ? 1 : -1);
  if (result) {
    set_result(context, *result);
  }
  return result.has_value();
}

inline bool subtract_clean_dates(sqlite3_context* context, std::string_view a, std::string_view b) {
  const std::optional<DateTime> left = read_clean_datetime(a);
  const std::optional<DateTime> right = left ? read_clean_datetime(b) : std::nullopt;
  if (!right || left->form != right->form) {
    return false;
  }
  set_result(context, interval_between(*left, *right));
  return true;
}

// Returns false, with no result set, if the operands are anything else.
template <Operator Op>
bool apply_fast(sqlite3_context* context, sqlite3_value* a, sqlite3_value* b) {
  if (sqlite3_value_type(a) != SQLITE_TEXT) {
    return false;
  }
  const std::optional<std::string_view> left = text_of(a);
  const int right_type = sqlite3_value_type(b);
  const std::optional<std::string_view> right =
      right_type == SQLITE_TEXT ? text_of(b) : std::nullopt;
  if (!left) {
    return false;
  }
  if (Op == Operator::subtract && right && left->size() > 4 && (*left)[4] == '-') {
    return subtract_clean_dates(context, *left, *right);
  }
  const std::optional<SmallDecimal> first = read_small_decimal(*left);
  if (first && right) {
    const std::optional<SmallDecimal> second = read_small_decimal(*right);
    return second && apply_to_small<Op>(context, *first, *second);
  }
  // Without a point the text is a STRING, which with an integer gives an INTEGER.
  return first && first->scale != 0 && right_type == SQLITE_INTEGER &&
         apply_to_small<Op>(context, *first, {sqlite3_value_int64(b)});
}

}  // namespace reckon::sqlite

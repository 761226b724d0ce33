// What only period_spread takes.
#pragma once

#include <optional>

#include "functions/dates/date_or_label.hpp"

namespace reckon {

// The end of a span: its last day, or its length.
struct LastDayOrTerm {
  LastDay day;
  std::optional<Step> term;  // whole days or months, above zero
};

template <>
struct Parameter<LastDayOrTerm> : Option {
  static bool short_cut(const Input& input, LastDayOrTerm& end) {
    return Parameter<LastDay>::short_cut(input, end.day);
  }
  static Result<LastDayOrTerm> read(const Input& input);
};

enum class Basis : bool { by_days, by_months };

template <>
struct Parameter<Basis> : Option {
  static Result<Basis> read(const Value& value);
};

}  // namespace reckon

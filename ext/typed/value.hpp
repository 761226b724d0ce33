// A SQL value with its type.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <variant>

#include "base/writer.hpp"
#include "date/civil.hpp"
#include "date/interval.hpp"
#include "decimal/decimal.hpp"
#include "typed/type.hpp"

namespace reckon {

// Longer text is refused without being read.
inline constexpr std::size_t max_text_size = 4096;

// Text that has not yet been read as anything else. It borrows the caller's bytes.
struct String {
  std::string_view text;
  bool quotes_doubled = false;  // as they are inside a literal
};

struct Value {
  Type type;
  std::variant<String, std::int64_t, double, Decimal, DateTime, TimeOfDay, Interval> content;

  // Null if the content is something else.
  template <class T>
  [[nodiscard]] const T* as() const {
    return std::get_if<T>(&content);
  }
};

// Each of these has the undeclared type of its content.
inline Value value_of(String text) { return {{TypeName::string}, text}; }
inline Value value_of(std::int64_t number) { return {{TypeName::integer}, number}; }
inline Value value_of(double number) { return {{TypeName::floating}, number}; }
inline Value value_of(const TimeOfDay& time) { return {{TypeName::time}, time}; }

inline Value value_of(const Decimal& number) {
  return {undeclared_decimal(std::max(default_max_digits, number.precision()), number.scale()),
          number};
}

inline Value value_of(const DateTime& moment) {
  return {{moment.is_date() ? TypeName::date : TypeName::timestamp}, moment};
}

inline Value value_of(const Interval& interval) {
  return {interval_type(interval.qualifier), interval};
}

template <class T>
Result<Value> value_of(const Result<T>& content) {
  if (!content) {
    return content.error();
  }
  return value_of(*content);
}

// The plain text of a value, without its type.
Writer& operator<<(Writer& out, const Value& value);

}  // namespace reckon

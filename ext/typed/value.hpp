// A SQL value with its type.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "base/writer.hpp"
#include "date/civil.hpp"
#include "date/interval.hpp"
#include "decimal/number.hpp"
#include "read/amount/amount.hpp"
#include "typed/type.hpp"

namespace reckon {

// Text that has not yet been read as anything else. It borrows the caller's bytes.
struct String {
  std::string_view text;
  bool quotes_doubled = false;  // as they are inside a literal
  bool spells_integer = false;  // If so, `integer` is its value.
  std::int64_t integer = 0;
};

class Value {
 public:
  Type type;
  Currency currency{};  // that its text named

  Value() : Value(String{}) {}

  // Each of these has the undeclared type of its content.
  Value(const String& text) : type{TypeName::string}, content_(text) {}
  Value(std::int64_t number) : type{TypeName::integer}, content_(number) {}
  Value(double number) : type{TypeName::floating}, content_(number) {}
  Value(const Number& number)
      : type(undeclared_decimal(
            number.is_longer_than(default_max_digits) ? number.precision() : default_max_digits,
            number.scale())),
        content_(number) {}
  Value(const Amount& amount) : Value(amount.number) { currency = amount.currency; }
  Value(const DateTime& moment)
      : type{moment.is_date() ? TypeName::date : TypeName::timestamp}, content_(moment) {}
  Value(const TimeOfDay& time) : type{TypeName::time}, content_(time) {}
  Value(const Interval& interval) : type(interval_type(interval.qualifier)), content_(interval) {}

  // Null if the content is something else. A declared STRING may hold anything.
  template <class T>
  [[nodiscard]] const T* as() const {
    return std::get_if<T>(&content_);
  }

  // Its value, if it is at hand as an exact number of 64 bits.
  [[nodiscard]] std::optional<SmallDecimal> small_number() const {
    if (const auto* number = as<Number>()) {
      return number->small() != nullptr ? std::optional{*number->small()} : std::nullopt;
    }
    if (const auto* integer = as<std::int64_t>()) {
      return SmallDecimal{*integer};
    }
    const auto* string = as<String>();
    return string != nullptr && string->spells_integer
               ? std::optional{SmallDecimal{string->integer}}
               : std::nullopt;
  }

  // Whether it is only good for as long as the argument that it was read from.
  [[nodiscard]] bool borrows() const {
    return as<String>() != nullptr || (as<Number>() != nullptr && !small_number());
  }

 private:
  std::variant<String, std::int64_t, double, Number, DateTime, TimeOfDay, Interval> content_;
};

// The plain text of a value, without its type.
Writer& operator<<(Writer& out, const Value& value);

}  // namespace reckon

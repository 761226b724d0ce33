// A SQL value with its type.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>

#include "base/writer.hpp"
#include "date/civil.hpp"
#include "date/interval.hpp"
#include "decimal/number.hpp"
#include "typed/type.hpp"

namespace reckon {

// Text that has not yet been read as anything else. It borrows the caller's bytes.
struct String {
  std::string_view text;
  bool quotes_doubled = false;  // as they are inside a literal
  bool spells_integer = false;  // known to, so that `integer` is its value
  std::int64_t integer = 0;
};

class Value {
 public:
  Type type;

  Value() : Value(String{}) {}

  // Each of these has the undeclared type of its content.
  Value(const String& text)
      : type{TypeName::string}, holds_(Kind::string), string_(by_fields(text)) {}
  Value(std::int64_t number) : type{TypeName::integer}, holds_(Kind::integer), integer_(number) {}
  Value(double number) : type{TypeName::floating}, holds_(Kind::real), real_(number) {}
  Value(const Number& number)
      : type(undeclared_decimal(
            number.is_longer_than(default_max_digits) ? number.precision() : default_max_digits,
            number.scale())),
        holds_(Kind::decimal),
        number_(by_fields(number)) {}
  Value(const DateTime& moment)
      : type{moment.is_date() ? TypeName::date : TypeName::timestamp},
        holds_(Kind::timestamp),
        moment_(by_fields(moment)) {}
  Value(const TimeOfDay& time) : type{TypeName::time}, holds_(Kind::time), time_(by_fields(time)) {}
  Value(const Interval& interval)
      : type(interval_type(interval.qualifier)),
        holds_(Kind::interval),
        interval_(by_fields(interval)) {}

  // Null if the content is something else. A declared STRING may hold anything.
  template <class T>
  [[nodiscard]] const T* as() const {
    if constexpr (std::is_same_v<T, String>) {
      return holds_ == Kind::string ? &string_ : nullptr;
    } else if constexpr (std::is_same_v<T, std::int64_t>) {
      return holds_ == Kind::integer ? &integer_ : nullptr;
    } else if constexpr (std::is_same_v<T, double>) {
      return holds_ == Kind::real ? &real_ : nullptr;
    } else if constexpr (std::is_same_v<T, Number>) {
      return holds_ == Kind::decimal ? &number_ : nullptr;
    } else if constexpr (std::is_same_v<T, DateTime>) {
      return holds_ == Kind::timestamp ? &moment_ : nullptr;
    } else if constexpr (std::is_same_v<T, TimeOfDay>) {
      return holds_ == Kind::time ? &time_ : nullptr;
    } else {
      return holds_ == Kind::interval ? &interval_ : nullptr;
    }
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
  // Not a std::variant, which cannot make its content in place from by_fields.
  Kind holds_;
  union {
    String string_;
    std::int64_t integer_;
    double real_;
    Number number_;
    DateTime moment_;
    TimeOfDay time_;
    Interval interval_;
  };
};

// The plain text of a value, without its type.
Writer& operator<<(Writer& out, const Value& value);

}  // namespace reckon

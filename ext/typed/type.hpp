// The SQL types, and how their names are read and written.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "base/scanner.hpp"
#include "base/writer.hpp"
#include "date/interval.hpp"

namespace reckon {

enum class TypeName : std::uint8_t {
  tinyint,
  smallint,
  integer,
  bigint,
  floating,
  real,
  decimal,
  numeric,
  string,
  date,
  time,
  timestamp,
  interval,
};

// Types of one kind behave alike in arithmetic. The result-type table relies on this order.
enum class Kind : std::uint8_t { string, integer, real, decimal, date, timestamp, time, interval };

// The precision of an undeclared DECIMAL, unless a call raises it.
inline constexpr int default_max_digits = 38;

struct Type {
  TypeName name = TypeName::string;
  // Whether a typed literal stated it. Only a declared DECIMAL rounds.
  bool declared = false;
  IntervalType interval{};
  int precision = 0;
  int scale = 0;

  [[nodiscard]] Kind kind() const;
  [[nodiscard]] std::string_view keyword() const;

  // For an integer type, the most that a declaration of it allows.
  [[nodiscard]] std::int64_t largest() const;
};

constexpr Type undeclared_decimal(int precision, int scale) {
  return {TypeName::decimal, false, {}, precision, scale};
}

constexpr Type interval_type(Qualifier qualifier) {
  return {TypeName::interval, false, {qualifier}};
}

// DECIMAL(6,2), or INTERVAL DAY TO SECOND without its precisions.
Writer& operator<<(Writer& out, const Type& type);

// Fails as unrecognised if no type's keyword starts here.
Result<Type> take_type(Scanner& in);

Result<Type> read_type(std::string_view text);

}  // namespace reckon

// The SQL types, and how their names are read and written.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "base/result.hpp"
#include "base/writer.hpp"
#include "date/interval.hpp"
#include "read/scanner.hpp"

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

// In the order of TypeName.
inline constexpr std::array<Kind, 13> kinds{
    Kind::integer, Kind::integer,   Kind::integer, Kind::integer, Kind::real,
    Kind::real,    Kind::decimal,   Kind::decimal, Kind::string,  Kind::date,
    Kind::time,    Kind::timestamp, Kind::interval};

struct Type {
  TypeName name = TypeName::string;
  // Whether a typed literal stated it. Only a declared DECIMAL rounds.
  bool declared = false;
  IntervalType interval{};
  std::int16_t precision = 0;
  std::int16_t scale = 0;

  [[nodiscard]] constexpr Kind kind() const { return kinds[static_cast<std::size_t>(name)]; }
  [[nodiscard]] std::string_view keyword() const;

  // For an integer type, the most that a declaration of it allows.
  [[nodiscard]] std::int64_t largest() const;

  [[nodiscard]] constexpr Type sized(int new_precision, int new_scale) const {
    return {name, declared, interval, static_cast<std::int16_t>(new_precision),
            static_cast<std::int16_t>(new_scale)};
  }
};

constexpr Type undeclared_decimal(int precision, int scale) {
  return Type{TypeName::decimal}.sized(precision, scale);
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

#include "typed/type.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <optional>

#include "date/interval_write.hpp"
#include "decimal/decimal.hpp"
#include "read/interval/interval.hpp"

namespace reckon {
namespace {

// The keywords in the order of TypeName, and then their aliases.
constexpr std::array<Keyword<TypeName>, 18> spellings{{
    {"TINYINT", TypeName::tinyint},
    {"SMALLINT", TypeName::smallint},
    {"INTEGER", TypeName::integer},
    {"BIGINT", TypeName::bigint},
    {"FLOAT", TypeName::floating},
    {"REAL", TypeName::real},
    {"DECIMAL", TypeName::decimal},
    {"NUMERIC", TypeName::numeric},
    {"STRING", TypeName::string},
    {"DATE", TypeName::date},
    {"TIME", TypeName::time},
    {"TIMESTAMP", TypeName::timestamp},
    {"INTERVAL", TypeName::interval},
    {"INT", TypeName::integer},
    {"DOUBLE", TypeName::real},
    {"TEXT", TypeName::string},
    {"VARCHAR", TypeName::string},
    {"DATETIME", TypeName::timestamp},
}};

std::optional<TypeName> find_type_name(std::string_view word) {
  for (const Keyword<TypeName>& spelling : spellings) {
    if (same_ignoring_case(word, spelling.name)) {
      return spelling.meaning;
    }
  }
  return std::nullopt;
}

Result<Type> take_precision_and_scale(Scanner& in, Type type) {
  const bool opened = in.take_mark('(');
  Digits precision = in.take_digits();
  Digits scale = in.take_mark(',') ? in.take_digits() : Digits{"0"};
  if (!opened || !precision || !scale || !in.take_mark(')')) {
    return invalid("needs a precision and a scale, as in {}(12,2)", type.keyword());
  }
  if (precision.value < 1 || precision.value > max_precision) {
    return invalid(
        "has a precision out of range: it runs from 1 to {}, the most that max_digits can allow",
        max_precision);
  }
  if (scale.value > precision.value) {
    return invalid("has a scale above its precision");
  }
  return type.sized(static_cast<int>(precision.value), static_cast<int>(scale.value));
}

}  // namespace

std::string_view Type::keyword() const { return spellings[static_cast<std::size_t>(name)].name; }

std::int64_t Type::largest() const {
  // TINYINT to BIGINT come first.
  const int bits = 8 << static_cast<int>(std::min(name, TypeName::bigint));
  return std::numeric_limits<std::int64_t>::max() >> (64 - bits);
}

Writer& operator<<(Writer& out, const Type& type) {
  out << type.keyword();
  if (type.kind() == Kind::decimal) {
    out << '(' << type.precision << ',' << type.scale << ')';
  } else if (type.kind() == Kind::interval) {
    out << ' ' << type.interval.qualifier;
  }
  return out;
}

Result<Type> take_type(Scanner& in) {
  const std::string_view word = in.take_letters();
  std::optional<TypeName> name = find_type_name(word);
  if (!name) {
    return unrecognised(
        "is not a type: use TINYINT, SMALLINT, INTEGER, BIGINT, FLOAT, REAL, DECIMAL(p,s), "
        "NUMERIC(p,s), STRING, DATE, TIME, TIMESTAMP, or INTERVAL with a qualifier");
  }
  if (same_ignoring_case(word, "double")) {
    in.take_word("precision");
  }
  in.take_spaces();
  Type type{*name, true};
  if (type.kind() == Kind::interval) {
    RECKON_TRY(interval, take_interval_type(in));
    type.interval = interval;
  }
  return type.kind() == Kind::decimal ? take_precision_and_scale(in, type) : type;
}

Result<Type> read_type(std::string_view text) {
  Scanner in(trim(text));
  RECKON_TRY(type, take_type(in));
  if (!in.at_end()) {
    return invalid("is not a type: nothing may follow {}", type);
  }
  return type;
}

}  // namespace reckon

#include "typed/type.hpp"

#include <array>
#include <limits>

#include "date/interval_read.hpp"
#include "date/interval_write.hpp"
#include "decimal/decimal.hpp"

namespace reckon {
namespace {

struct TypeRow {
  std::string_view keyword;
  Kind kind;
  std::array<std::string_view, 2> aliases{};
  std::int64_t largest = 0;
};

// In the order of TypeName.
constexpr std::array<TypeRow, 13> type_rows{{
    {"TINYINT", Kind::integer, {}, std::numeric_limits<std::int8_t>::max()},
    {"SMALLINT", Kind::integer, {}, std::numeric_limits<std::int16_t>::max()},
    {"INTEGER", Kind::integer, {"INT"}, std::numeric_limits<std::int32_t>::max()},
    {"BIGINT", Kind::integer, {}, std::numeric_limits<std::int64_t>::max()},
    {"FLOAT", Kind::real},
    {"REAL", Kind::real, {"DOUBLE"}},
    {"DECIMAL", Kind::decimal},
    {"NUMERIC", Kind::decimal},
    {"STRING", Kind::string, {"TEXT", "VARCHAR"}},
    {"DATE", Kind::date},
    {"TIME", Kind::time},
    {"TIMESTAMP", Kind::timestamp, {"DATETIME"}},
    {"INTERVAL", Kind::interval},
}};

const TypeRow& row_of(TypeName name) { return type_rows[static_cast<std::size_t>(name)]; }

std::optional<TypeName> find_type_name(std::string_view word) {
  for (std::size_t i = 0; i < type_rows.size() && !word.empty(); ++i) {
    const TypeRow& row = type_rows[i];
    for (const std::string_view spelling : {row.keyword, row.aliases[0], row.aliases[1]}) {
      if (same_ignoring_case(word, spelling)) {
        return static_cast<TypeName>(i);
      }
    }
  }
  return std::nullopt;
}

Result<Type> take_precision_and_scale(Scanner& in, Type type) {
  const bool opened = in.take_mark('(');
  const Digits precision = in.take_digits();
  const Digits scale = in.take_mark(',') ? in.take_digits() : Digits{"0"};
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
  type.precision = static_cast<int>(precision.value);
  type.scale = static_cast<int>(scale.value);
  return type;
}

}  // namespace

Kind Type::kind() const { return row_of(name).kind; }

std::string_view Type::keyword() const { return row_of(name).keyword; }

std::int64_t Type::largest() const { return row_of(name).largest; }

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
  const std::optional<TypeName> name = find_type_name(word);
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

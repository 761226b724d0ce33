#include "sqlite/import/sql.hpp"

#include <array>

namespace reckon::sqlite {

Sql& Sql::operator<<(std::string_view words) {
  text_ << words;
  return *this;
}

Sql& Sql::operator<<(Name name) {
  text_ << '"';
  for (const char c : name.text) {
    text_ << c << (c == '"' ? "\"" : "");
  }
  return *this << "\"";
}

Sql& Sql::operator<<(TableName name) {
  return *this << Name{name.schema} << "." << Name{name.table};
}

Sql& Sql::operator<<(Names names) {
  for (const importer::Column& column : names.columns) {
    *this << (&column == names.columns.data() ? "" : ", ") << Name{column.name};
  }
  return *this;
}

Sql& Sql::operator<<(Definition definition) {
  // By importer::Holds. TEXT comes first, so that a date is never compared as a number, and drivers
  // that convert by a type's first word leave it alone.
  constexpr std::array types{"", " TEXT", " TEXT DATE", " TEXT TIMESTAMP", " REAL", " INTEGER"};
  constexpr std::array strict_types{" ANY", " TEXT", " TEXT", " TEXT", " REAL", " INTEGER"};
  return *this << Name{definition.column.name}
               << (definition.is_strict ? strict_types
                                        : types)[static_cast<std::size_t>(definition.column.holds)];
}

Sql& Sql::operator<<(Places places) {
  text_ << "(?";
  for (std::size_t i = 1; i < places.rows * places.width; ++i) {
    text_ << (i % places.width == 0 ? "),(?" : ",?");
  }
  return *this << ")";
}

}  // namespace reckon::sqlite

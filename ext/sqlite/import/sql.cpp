#include "sqlite/import/sql.hpp"

#include <array>

namespace reckon::sqlite {
namespace {

// By csv::Holds. TEXT comes first, so that a date is never compared as a number, and drivers that
// convert by a type's first word leave it alone.
constexpr std::array types{"", " TEXT", " TEXT DATE", " TEXT TIMESTAMP", " REAL", " INTEGER"};

struct Name {
  std::string_view text;
};

GrowingText& operator<<(GrowingText& out, Name name) {
  out << '"';
  for (const char c : name.text) {
    out << c << (c == '"' ? "\"" : "");
  }
  return out << '"';
}

GrowingText& operator<<(GrowingText& out, ImportSql::Columns columns) {
  for (const csv::Column& column : columns) {
    out << (&column == columns.data() ? "" : ", ") << Name{column.name};
  }
  return out;
}

}  // namespace

GrowingText& ImportSql::start(std::string_view words) {
  sql_.clear();
  return sql_ << words;
}

Result<std::string_view> ImportSql::text() {
  RECKON_CHECK(sql_.status());
  return sql_.text();
}

Result<std::string_view> ImportSql::table_info() {
  start("PRAGMA table_info(") << Name{table_} << ')';
  return text();
}

Result<std::string_view> ImportSql::create(Columns columns) {
  start("CREATE TABLE ") << Name{table_};
  for (const csv::Column& column : columns) {
    sql_ << (&column == columns.data() ? "(" : ", ") << Name{column.name}
         << types[static_cast<std::size_t>(column.holds)];
  }
  sql_ << ')';
  return text();
}

Result<std::string_view> ImportSql::insert(Columns columns, std::size_t rows) {
  start("INSERT INTO ") << Name{table_} << '(' << columns << ") VALUES (?";
  for (std::size_t i = 1; i < rows * columns.size(); ++i) {
    sql_ << (i % columns.size() == 0 ? "),(?" : ",?");
  }
  sql_ << ')';
  return text();
}

Result<std::string_view> ImportSql::insert_nothing(Columns columns) {
  start("INSERT INTO ") << Name{table_} << '(' << columns.first(1) << ") SELECT NULL WHERE 0";
  return text();
}

Result<std::string_view> ImportSql::select(Columns columns, const csv::Column* days) {
  start("SELECT ") << columns << " FROM " << Name{table_};
  if (days != nullptr) {
    sql_ << " WHERE " << Name{days->name} << " BETWEEN ?1 AND ?2 OR " << Name{days->name}
         << " IS NULL";
  }
  return text();
}

}  // namespace reckon::sqlite

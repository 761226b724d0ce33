// The SQL of an import. A name from the file is always quoted, and a cell is always bound.
//
//   Sql() << "SELECT " << Names{columns} << " FROM " << table
#pragma once

#include <span>
#include <string_view>

#include "base/list.hpp"
#include "import/columns/column.hpp"
#include "sqlite/heap.hpp"

namespace reckon::sqlite {

struct Name {
  std::string_view text;
};

struct TableName {
  std::string_view schema;
  std::string_view table;
};

// A list of the columns' names.
struct Names {
  std::span<const importer::Column> columns;
};

// A column's name and type.
struct Definition {
  const importer::Column& column;
  bool is_strict = false;  // of its table
};

// The rows of a VALUES clause, with a parameter for each value.
struct Places {
  std::size_t rows;
  std::size_t width;
};

class Sql {
 public:
  Sql& operator<<(std::string_view words);
  Sql& operator<<(Name name);
  Sql& operator<<(TableName name);
  Sql& operator<<(Names names);
  Sql& operator<<(Definition definition);
  Sql& operator<<(Places places);

  [[nodiscard]] Result<std::string_view> text() const {
    RECKON_CHECK(text_.status());
    return text_.text();
  }

 private:
  GrowingText text_{heap};
};

}  // namespace reckon::sqlite

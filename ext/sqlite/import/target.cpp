#include "sqlite/import/target.hpp"

#include "functions/import/schema_text.hpp"

namespace reckon::sqlite {

Status Target::find(std::string_view function) {
  Statement databases(connection_);
  RECKON_CHECK(databases.prepare("PRAGMA database_list"));
  RECKON_CHECK(databases.for_each_row([&]() -> Status {
    RECKON_TRY(schema, databases.text(1));
    return read_schema(schema, function);
  }));
  if (is_view_) {
    return connection_.refuse(
        "{} is a view, whose triggers could change or drop rows: name a table",
        importer::Quoted{name_.table});
  }
  return is_found_ ? read_columns() : success;
}

Status Target::read_schema(std::string_view schema, std::string_view function) {
  Statement objects(connection_);
  RECKON_CHECK(objects.prepare(Sql() << "SELECT type, name, sql, tbl_name, rootpage FROM "
                                     << TableName{schema, "sqlite_master"}));
  return objects.for_each_row([&]() -> Status {
    RECKON_TRY(type, objects.text(0));
    RECKON_TRY(name, objects.text(1));
    RECKON_TRY(sql, objects.text(2));
    if (functions::may_call(sql, function)) {
      return connection_.refuse(
          "the definition of {} calls it, and no schema may make it write: drop that, or import "
          "into another database",
          importer::Quoted{name});
    }
    RECKON_TRY(table, objects.text(3));
    RECKON_TRY(root_page, objects.text(4));
    // Only a trigger, a view or a virtual table has no pages.
    runs_other_code_ = runs_other_code_ || (same_ignoring_case(table, name_.table) &&
                                            (root_page.empty() || root_page == "0"));
    const bool is_temporary = schema == "temp";
    if ((is_temporary || (schema == "main" && !is_found_)) && (type == "table" || type == "view") &&
        same_ignoring_case(name, name_.table)) {
      name_.schema = is_temporary ? "temp" : "main";
      is_found_ = true;
      is_view_ = type == "view";
      is_strict_ = functions::is_strict(sql);
      has_conflict_clause_ = functions::has_conflict_clause(sql);
    }
    return success;
  });
}

Status Target::read_columns() {
  Statement info(connection_);
  RECKON_CHECK(info.prepare(Sql() << "PRAGMA " << name_.schema << ".table_info("
                                  << Name{name_.table} << ")"));
  RECKON_CHECK(info.for_each_row([&]() -> Status {
    RECKON_TRY(name, info.text(1));
    RECKON_TRY(type, info.text(2));
    RECKON_TRY(not_null, info.text(3));
    RECKON_TRY(default_value, info.text(4));
    RECKON_TRY(place_in_key, info.text(5));
    const bool is_rowid = place_in_key == "1" && same_ignoring_case(type, "INTEGER");
    texts_ << name << '\0' << type << '\0';
    return columns_.push({{}, {}, is_strict_, not_null == "1", !default_value.empty() || is_rowid});
  }));
  RECKON_CHECK(texts_.status());
  const char* next = texts_.text().data();
  for (importer::Declared& column : columns_) {
    column.name = next;
    column.type = next + column.name.size() + 1;
    next += column.name.size() + column.type.size() + 2;
  }
  return success;
}

}  // namespace reckon::sqlite

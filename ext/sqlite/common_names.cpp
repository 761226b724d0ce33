// The date functions whose names other extensions and many programs use too. None of them replaces
// a function that the connection has.
#include "base/list.hpp"
#include "functions/dates/by_unit.hpp"
#include "functions/dates/fields.hpp"
#include "functions/dates/formats.hpp"
#include "functions/dates/numbers.hpp"
#include "sqlite/adapter.hpp"

namespace reckon::sqlite {
namespace {

// Writes each name with a NUL after it. This pragma reads no database, which may be
// locked or still need its key.
int list_functions(sqlite3* db, GrowingText& names) {
  sqlite3_stmt* statement = nullptr;
  int status = sqlite3_prepare_v2(db, "PRAGMA function_list", -1, &statement, nullptr);
  while ((status == SQLITE_OK || status == SQLITE_ROW) &&
         (status = sqlite3_step(statement)) == SQLITE_ROW) {
    const auto* name = reinterpret_cast<const char*>(sqlite3_column_text(statement, 0));
    status = name != nullptr ? status : SQLITE_NOMEM;
    names << (name != nullptr ? name : "") << '\0';
  }
  sqlite3_finalize(statement);
  return names.status() ? status : SQLITE_NOMEM;
}

bool is_among(std::string_view name, std::string_view names) {
  for (std::size_t size = 0; !names.empty(); names.remove_prefix(size + 1)) {
    size = names.find('\0');
    if (same_ignoring_case(head(names, size), name)) {
      return true;
    }
  }
  return false;
}

}  // namespace

void add_common_names(Registry& registry) {
  GrowingText taken(heap);
  int listing = SQLITE_OK;
  registry.add("year", [&](sqlite3* db) {
    listing = list_functions(db, taken);
    return listing == SQLITE_NOMEM ? SQLITE_NOMEM : SQLITE_OK;
  });
  // An authorizer may forbid the pragma, and any name may then be taken.
  auto add = [&](auto function) {
    if (listing == SQLITE_DONE && !is_among(function.name, taken.text())) {
      Adapter{registry}(function);
    }
  };
  functions::list_fields(add);
  functions::list_by_unit(add);
  functions::list_numbers(add);
  functions::list_formats(add);
}

}  // namespace reckon::sqlite

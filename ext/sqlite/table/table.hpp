// Makes a table-valued function of a class that gives its rows.
#pragma once

#include "functions/reports/table.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/results.hpp"
#include "sqlite/table/kept_arguments.hpp"

namespace reckon::sqlite {

struct Cursor : sqlite3_vtab_cursor {
  Buckets buckets;
  KeptArguments arguments;
  unsigned checked_again;  // as in its plan
};

template <class Rows>
struct CursorOver : Cursor {
  Rows rows;
};

// What is the same for every class.
int connect(sqlite3* db, void* user_data, int count, const char* const* words, sqlite3_vtab** out,
            char** error);
int plan(sqlite3_vtab* table, sqlite3_index_info* info);
int start_scan(Cursor& cursor, int plan_number, Arguments values,
               Result<Buckets> (*open)(Cursor&, const Scan&));
int give_argument(const Cursor& cursor, sqlite3_context* context, int argument);
int refuse_column(const Cursor& cursor, const Error& error);

template <class Rows>
int open_cursor(sqlite3_vtab* /*table*/, sqlite3_vtab_cursor** out) {
  *out = allocate<CursorOver<Rows>>();
  return *out != nullptr ? SQLITE_OK : SQLITE_NOMEM;
}

template <class Rows>
int close_cursor(sqlite3_vtab_cursor* base) {
  auto* cursor = static_cast<CursorOver<Rows>*>(base);
  if constexpr (requires { cursor->rows.release(heap); }) {
    cursor->rows.release(heap);
  }
  cursor->arguments.release(heap);
  sqlite3_free(cursor);
  return SQLITE_OK;
}

template <class Rows>
int filter(sqlite3_vtab_cursor* base, int plan_number, const char* /*plan_text*/, int count,
           sqlite3_value** values) {
  return start_scan(*static_cast<Cursor*>(base), plan_number,
                    {values, static_cast<std::size_t>(count)},
                    [](Cursor& cursor, const Scan& scan) {
                      return static_cast<CursorOver<Rows>&>(cursor).rows.open(scan);
                    });
}

template <class Rows>
int column(sqlite3_vtab_cursor* base, sqlite3_context* context, int index) {
  const auto& cursor = *static_cast<CursorOver<Rows>*>(base);
  if (index >= Rows::shape.columns) {
    return give_argument(cursor, context, index - Rows::shape.columns);
  }
  const Answer answer = cursor.rows.column(index, cursor.buckets);
  if (answer.storage() == Storage::null) {
    return refuse_column(cursor, answer.error());
  }
  finish(context, {}, answer);
  return SQLITE_OK;
}

// With no xCreate, a table exists only under its own name.
template <class Rows>
constexpr sqlite3_module module_of = [] {
  sqlite3_module methods{};
  methods.xConnect = connect;
  methods.xDisconnect = [](sqlite3_vtab* table) {
    sqlite3_free(table);
    return SQLITE_OK;
  };
  methods.xBestIndex = plan;
  methods.xOpen = open_cursor<Rows>;
  methods.xClose = close_cursor<Rows>;
  methods.xFilter = filter<Rows>;
  methods.xNext = [](sqlite3_vtab_cursor* cursor) {
    static_cast<Cursor*>(cursor)->buckets.advance();
    return SQLITE_OK;
  };
  methods.xEof = [](sqlite3_vtab_cursor* cursor) {
    return static_cast<int>(static_cast<Cursor*>(cursor)->buckets.at_end());
  };
  methods.xColumn = column<Rows>;
  return methods;
}();

}  // namespace reckon::sqlite

// What the SQL benchmark needs inside the sqlite3 shell: the floor, a clock, a memory gauge and
// seeded random numbers.
#include <sqlite3ext.h>

#include <chrono>
#include <cstdint>
#include <random>
SQLITE_EXTENSION_INIT1

namespace {

// There are two ways to copy an argument. The benchmark times both and takes the cheaper.
void copy_value(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  sqlite3_result_value(context, values[0]);
}

void copy_text(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(values[0]));
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT
  sqlite3_result_text(context, text, -1, SQLITE_TRANSIENT);
}

void clock_ns(sqlite3_context* context, int /*count*/, sqlite3_value** /*values*/) {
  const std::chrono::nanoseconds now = std::chrono::steady_clock::now().time_since_epoch();
  sqlite3_result_int64(context, now.count());
}

// How far SQLite's heap rose above its present size since the last call.
void peak_bytes(sqlite3_context* context, int /*count*/, sqlite3_value** /*values*/) {
  sqlite3_result_int64(context, sqlite3_memory_highwater(1) - sqlite3_memory_used());
}

// Runs a query to its end and takes its first column, as a program would. Gives the number of rows.
void step_through(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  const auto* sql = reinterpret_cast<const char*>(sqlite3_value_text(values[0]));
  sqlite3_stmt* statement = nullptr;
  sqlite3_prepare_v2(sqlite3_context_db_handle(context), sql, -1, &statement, nullptr);
  int rows = 0;
  while (sqlite3_step(statement) == SQLITE_ROW) {
    ++rows;
    if (sqlite3_column_type(statement, 0) == SQLITE_TEXT) {
      sqlite3_column_text(statement, 0);
    }
  }
  if (sqlite3_finalize(statement) == SQLITE_OK && rows > 0) {
    sqlite3_result_int(context, rows);
  } else {
    sqlite3_result_error(context, "the query failed", -1);
  }
}

// From 0 to below the argument.
void draw(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  static std::mt19937_64 engine(1);
  const auto limit = static_cast<std::uint64_t>(sqlite3_value_int64(values[0]));
  sqlite3_result_int64(context, static_cast<std::int64_t>(engine() % limit));
}

}  // namespace

extern "C" int sqlite3_extension_init(sqlite3* db, char** /*error*/,
                                      const sqlite3_api_routines* api) {
  SQLITE_EXTENSION_INIT2(api);
  const auto add = [db](const char* name, auto callback) {
    return sqlite3_create_function(db, name, -1, SQLITE_UTF8, nullptr, callback, nullptr, nullptr);
  };
  return add("copy_value", copy_value) | add("copy_text", copy_text) | add("clock_ns", clock_ns) |
         add("peak_bytes", peak_bytes) | add("draw", draw) | add("step_through", step_through);
}

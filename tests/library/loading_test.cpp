#include <dlfcn.h>
#include <gtest/gtest.h>

#define SQLITE_CORE  // for the API table's layout, without the macros that call through it
#include <sqlite3ext.h>

#include "support/library.hpp"

namespace reckon::test {
namespace {

constexpr const char* uses_everything =
    "SELECT quarters_sub(start, 1), typed_sum('1.5'), '9' < '10' COLLATE typed "
    "FROM quarter_buckets('2023-05-31', '2023-05-31')";

std::string load_by(Database& db, bool in_sql) {
  const Outcome outcome =
      in_sql ? db.run("SELECT load_extension(?1)", {library}) : db.load(library);
  return outcome.status == SQLITE_OK ? "loaded" : outcome.text();
}

TEST(Loading, WorksTwiceInEitherWayAndAnyEncoding) {
  for (const std::string encoding : {"UTF-8", "UTF-16le", "UTF-16be"}) {
    for (const int ways : {0b00, 0b01, 0b10, 0b11}) {
      Database db("");
      db.run("PRAGMA encoding = '" + encoding + "'; CREATE TABLE t(x)");
      for (const int way : {ways & 1, ways >> 1}) {
        EXPECT_EQ(load_by(db, way != 0), "loaded") << encoding << ways;
        EXPECT_EQ(db.text(uses_everything), "2023-01-01|1.5|1") << encoding << ways;
      }
    }
  }
}

void own_function(sqlite3_context* context, int /*count*/, sqlite3_value** /*values*/) {
  sqlite3_result_int(context, 99);
}

TEST(Loading, NeverLeavesAnotherFunctionInOurPlace) {
  Database db("");
  sqlite3_create_function(db.handle(), "quarter", 1, SQLITE_UTF8, nullptr, own_function, nullptr,
                          nullptr);
  EXPECT_NE(load_by(db, true).find("cannot register quarter: that name is taken"),
            std::string::npos);
  // SQLite has now unloaded the library, but still holds the functions that came before.
  EXPECT_EQ(db.text("SELECT quarters_sub('2023-05-31', 1)"), "2023-02-28");
  EXPECT_EQ(load_by(db, false), "loaded");
  EXPECT_EQ(db.text("SELECT quarter('2023-05-31')"), "2");
}

TEST(Loading, LeavesAProgramItsOwnCommonNames) {
  void* handle = dlopen(library, RTLD_NOW);
  const auto init = reinterpret_cast<void (*)()>(dlsym(handle, "sqlite3_reckon_init"));
  const auto define = +[](sqlite3* db, char** /*error*/, const sqlite3_api_routines* /*api*/) {
    sqlite3_create_function(db, "YEAR", 1, SQLITE_UTF8, nullptr, own_function, nullptr, nullptr);
    return sqlite3_create_function(db, "week", 1, SQLITE_UTF16, nullptr, own_function, nullptr,
                                   nullptr);
  };
  for (const std::string way : {".load", "SELECT load_extension", "the entry point"}) {
    sqlite3_auto_extension(reinterpret_cast<void (*)()>(define));
    if (way == "the entry point") {
      sqlite3_auto_extension(init);
    }
    Database db("");
    sqlite3_reset_auto_extension();
    EXPECT_EQ(way == "the entry point" ? "loaded" : load_by(db, way != ".load"), "loaded");
    EXPECT_EQ(db.text("SELECT year('2023-05-31'), week('2023-05-31'), month('2023-05-31')"),
              "99|99|5")
        << way;
    EXPECT_NE(db.run("SELECT week('2023-05-31', 3)").error, "") << way;
  }
  dlclose(handle);
}

// Calls the entry point as a host would that has only these routines.
std::string message_for_host(int (*version_number)(), const char* (*version)()) {
  sqlite3_api_routines api{};
  api.libversion_number = version_number;
  api.libversion = version;
  api.mprintf = sqlite3_mprintf;
  void* handle = dlopen(library, RTLD_NOW);
  const auto init = reinterpret_cast<sqlite3_loadext_entry>(dlsym(handle, "sqlite3_reckon_init"));
  char* error = nullptr;
  EXPECT_EQ(init(nullptr, &error, &api), SQLITE_ERROR);
  std::string message = error;
  sqlite3_free(error);
  dlclose(handle);
  return message;
}

TEST(Loading, IntoAnOldSqliteSaysWhatIsNeeded) {
  EXPECT_EQ(message_for_host([] { return 3'030'001; }, [] { return "3.30.1"; }),
            "reckon needs SQLite 3.31.0 or later, but this is 3.30.1");
}

TEST(Loading, IntoASecondCopyOfSqliteIsRefusedAndHarmsNothing) {
  Database db(library);
  EXPECT_TRUE(message_for_host(sqlite3_libversion_number, sqlite3_libversion)
                  .starts_with("reckon is in use by another copy of SQLite"));
  EXPECT_EQ(db.text(uses_everything), "2023-01-01|1.5|1");
}

}  // namespace
}  // namespace reckon::test

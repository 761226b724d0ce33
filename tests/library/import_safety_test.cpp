// An import is all or nothing, whatever stops it, and only a plain query may ask for one.
#include <unistd.h>

#include <filesystem>
#include <future>

#include "support/allocations.hpp"

namespace reckon::test {
namespace {

// With a title, a quote that must be copied, a total, and a byte that must be decoded.
std::string ledger(int first_day, int days) {
  std::string file = "Account;1234\nday;payee;amount\n";
  for (int day = first_day; day < first_day + days; ++day) {
    file += "15.01." + std::to_string(1900 + day) + ";\"Caf\xE9 \"\"Blue\"\"\";1,50\n";
  }
  return file + ";Total;" + std::to_string(days * 15 / 10) + ",00\n";
}

// With sides, a currency and balances of both kinds. A later download has one more column.
std::string account(int first_day, int days) {
  std::string file =
      std::string("day;payee;amount;side;currency;balance") + (first_day == 0 ? "" : ";tag");
  for (int day = first_day; day < first_day + days; ++day) {
    file += "\n15.01." + std::to_string(1900 + day) + R"(;"""Blue""";2,00;CR;EUR;)" +
            std::to_string(2 * day) + ",50";
  }
  return file + "\n;Closing balance;;;;" + std::to_string(2 * (first_day + days - 1)) + ",50\n";
}

// Into a new table or by a merge, in autocommit or inside a transaction.
struct Setting {
  bool merges;
  bool is_in_transaction;
  int rows;
  bool is_bank = false;

  void prepare(Database& db) const {
    db.load(library);
    ASSERT_EQ(db.text("PRAGMA page_size = 512; CREATE TABLE own(x)"), "");
    if (merges) {
      ASSERT_EQ(import(db, 0, 4).error, "");
    }
    ASSERT_EQ(is_in_transaction ? db.text("BEGIN; INSERT INTO own VALUES (1)") : "", "");
  }

  Outcome import(Database& db) const { return import(db, 2, rows); }

  Outcome import(Database& db, int first_day, int days) const {
    return is_bank
               ? db.run("SELECT import_bank('t', ?1, 'skip=payee=none')",
                        {account(first_day, days)})
               : db.run("SELECT import_csv('t', CAST(?1 AS BLOB), 'mode=merge', 'encoding=cp1252')",
                        {ledger(first_day, days)});
  }

  // A statement may be stopped once its function is done, so a failure may have added every row.
  void check(Database& db, const Outcome& outcome) const {
    const std::string count = db.text("SELECT count(*) FROM t");
    const std::string all = std::to_string(rows + (merges ? 2 : 0));
    const std::string none = merges ? "4" : "ERROR no such table: t";
    EXPECT_TRUE(count == all || (count == none && outcome.status != SQLITE_OK))
        << count << ' ' << outcome.text();
    // The caller's transaction is whole, or has been rolled back.
    const bool is_open = sqlite3_get_autocommit(db.handle()) == 0;
    EXPECT_TRUE(is_open == is_in_transaction || (!is_open && outcome.status != SQLITE_OK))
        << outcome.text();
    EXPECT_EQ(db.text("SELECT count(*) FROM own"), is_open ? "1" : "0");
    EXPECT_EQ(db.text("RELEASE reckon_import"), "ERROR no such savepoint: reckon_import");
    EXPECT_EQ(import(db).error, "");
    EXPECT_EQ(db.text("PRAGMA integrity_check; SELECT count(*) FROM t"), "ok\n" + all);
  }
};

std::vector<Setting> settings(int rows) {
  return {{false, false, rows}, {false, true, rows},        {true, false, rows},
          {true, true, rows},   {false, false, rows, true}, {true, true, rows, true}};
}

TEST_F(Allocations, MayFailDuringAnImport) {
  for (const Setting& setting : settings(4)) {
    const auto check = [&setting](Database& db, const Outcome& outcome) {
      EXPECT_TRUE(outcome.status == SQLITE_OK || outcome.status == SQLITE_NOMEM) << outcome.text();
      setting.check(db, outcome);
    };
    EXPECT_GT(fail_each([&setting](Database& db) { setting.prepare(db); },
                        [&setting](Database& db) { return setting.import(db); }, check),
              100);
  }
}

// This reaches the moments between statements, and those while one is prepared.
TEST_F(Allocations, MayEachMeetAnInterruptDuringAnImport) {
  for (const Setting& setting : settings(4)) {
    int interrupted = 0;
    const auto act = [&](Database& db) {
      heap.interrupted = db.handle();
      Outcome outcome = setting.import(db);
      heap.interrupted = nullptr;
      interrupted += static_cast<int>(outcome.status == SQLITE_INTERRUPT);
      return outcome;
    };
    fail_each([&setting](Database& db) { setting.prepare(db); }, act,
              [&setting](Database& db, const Outcome& outcome) { setting.check(db, outcome); });
    EXPECT_GT(interrupted, 100);
  }
}

struct Stopper {
  enum Way { by_interrupt, once, from_then_on };

  sqlite3* db;
  Way way;
  int steps_left;

  static int step(void* data) {
    auto& stopper = *static_cast<Stopper*>(data);
    if (--stopper.steps_left == 0 && stopper.way == by_interrupt) {
      sqlite3_interrupt(stopper.db);
    }
    return static_cast<int>(stopper.way == once
                                ? stopper.steps_left == 0
                                : stopper.way == from_then_on && stopper.steps_left <= 0);
  }
};

TEST(Import, MayBeStoppedAtEachStep) {
  for (const Setting& setting : settings(4)) {
    for (const auto way : {Stopper::by_interrupt, Stopper::once, Stopper::from_then_on}) {
      int steps = 0;
      for (bool is_reached = true; is_reached && !HasFailure();) {
        Database db("");
        setting.prepare(db);
        Stopper stopper{db.handle(), way, ++steps};
        sqlite3_progress_handler(db.handle(), 1, Stopper::step, &stopper);
        const Outcome outcome = setting.import(db);
        sqlite3_progress_handler(db.handle(), 0, nullptr, nullptr);
        is_reached = stopper.steps_left <= 0;
        SCOPED_TRACE("way " + std::to_string(way) + ", step " + std::to_string(steps));
        setting.check(db, outcome);
      }
      EXPECT_GT(steps, 50);
    }
  }
}

TEST(Import, MayFillTheDisk) {
  for (const Setting& setting : settings(400)) {
    int spare = 0;
    for (bool is_full = true; is_full && !HasFailure(); ++spare) {
      Database db("");
      setting.prepare(db);
      const int pages = std::stoi(db.text("PRAGMA page_count")) + spare;
      db.run("PRAGMA max_page_count = " + std::to_string(pages));
      const Outcome outcome = setting.import(db);
      is_full = outcome.status != SQLITE_OK;
      EXPECT_TRUE(!is_full || (outcome.status == SQLITE_FULL && outcome.error.ends_with("is full")))
          << outcome.text();
      db.run("PRAGMA max_page_count = 100000");
      setting.check(db, outcome);
    }
    EXPECT_GT(spare, 20);
  }
}

TEST(Import, ThatAReaderKeepsFromCommittingLeavesNoTransaction) {
  const std::string path = testing::TempDir() + "reckon_import_" + std::to_string(getpid()) + ".db";
  {
    const Setting setting{true, false, 4};
    Database db("", path);
    setting.prepare(db);
    Database reader("", path);
    ASSERT_EQ(reader.text("BEGIN; SELECT count(*) FROM t"), "4");
    const Outcome outcome = setting.import(db);
    EXPECT_EQ(outcome.status, SQLITE_BUSY);
    EXPECT_TRUE(outcome.error.starts_with("import_csv: nothing was added: database is locked"));
    reader.run("COMMIT");
    setting.check(db, outcome);
  }
  std::filesystem::remove(path);
}

// One fails or merges while the other commits, each time into a file that is new.
TEST(Import, BesideAnotherWriterOfANewFileLosesNothing) {
  const std::string path = testing::TempDir() + "reckon_race_" + std::to_string(getpid()) + ".db";
  const std::string merge = "SELECT import_csv('t', ?1, 'mode=merge') IS NULL";
  for (int run = 0; run < 200 && !HasFailure(); ++run) {
    std::filesystem::remove(path);
    Database db(library, path);
    Database other(library, path);
    const bool fits = run % 2 == 0;
    ASSERT_EQ(other.text("PRAGMA synchronous = OFF; BEGIN; CREATE TABLE kept(x)"), "");
    ASSERT_EQ(other.text(merge, {"day,amount\n2024-01-13,1.50\n"}), "0");
    // The other commits only once this one has begun to wait.
    const auto commit = [](void* writer, int /*tries*/) {
      return static_cast<int>(static_cast<Database*>(writer)->run("COMMIT").status == SQLITE_OK);
    };
    sqlite3_busy_handler(db.handle(), commit, &other);
    const std::string file = fits ? "day,amount\n2024-02-13,2.50\n" : "day,fee\n2024-02-13,2.50\n";
    const Outcome outcome = db.run(merge, {file});
    EXPECT_EQ(outcome.error.find("has no column 'fee'") == std::string::npos, fits)
        << outcome.text();
    EXPECT_EQ(other.text("SELECT count(*) FROM kept; SELECT sum(amount) FROM t"),
              fits ? "0\n4.0" : "0\n1.5");
  }
  std::filesystem::remove(path);
}

TEST(Import, FromThreeThreadsIntoANewFileAddsEveryRow) {
  const std::string path = testing::TempDir() + "reckon_three_" + std::to_string(getpid()) + ".db";
  const auto merge = [&path](int month) {
    Database db(library, path);
    sqlite3_busy_timeout(db.handle(), 60'000);
    const std::string file = "day,amount\n2024-0" + std::to_string(month) + "-13,1.50\n";
    return db.run("PRAGMA synchronous = OFF; SELECT import_csv('t', ?1, 'mode=merge')", {file})
        .error;
  };
  for (int run = 0; run < 200 && !HasFailure(); ++run) {
    std::filesystem::remove(path);
    std::future<std::string> second = std::async(std::launch::async, merge, 2);
    std::future<std::string> third = std::async(std::launch::async, merge, 3);
    const std::string errors = merge(1);
    EXPECT_EQ(errors + second.get() + third.get(), "");
    EXPECT_EQ(Database("", path).text("SELECT count(*) FROM t"), "3");
  }
  std::filesystem::remove(path);
}

TEST(Import, ReadsDatesIntoAStrictTable) {
  Database db(library);
  if (db.run("CREATE TABLE t(a TEXT, b ANY, c ANY, d TEXT) STRICT").status != SQLITE_OK) {
    GTEST_SKIP() << "STRICT came with SQLite 3.37";
  }
  db.run("SELECT import_csv('t', ?1, 'mode=append', 'dates=mdy', 'text=d')",
         {"a,b,c,d\n03/04/2024,03/05/2024,007,03/06/2024\n"});
  EXPECT_EQ(db.text("SELECT * FROM t"), "2024-03-04|2024-03-05|007|03/06/2024");
}

TEST(Import, ThatFailsLeavesTheLastRowid) {
  Database db(library);
  db.run("CREATE TABLE t(a CHECK (a < 3)); INSERT INTO t(rowid, a) VALUES (7, 0)");
  EXPECT_NE(db.run("SELECT import_csv('t', ?1, 'mode=append')", {"a\n1\n3\n"}).error, "");
  EXPECT_EQ(db.text("SELECT last_insert_rowid()"), "7");
}

TEST(Import, WritesToATemporaryTableButNotToAnAttachedOne) {
  Database db(library);
  db.run("ATTACH ':memory:' AS other; CREATE TABLE other.t(a); CREATE TEMP TABLE u(a)");
  db.run("SELECT import_csv('t', ?1, 'mode=merge'), import_csv('u', ?1, 'mode=merge')", {"a\n1\n"});
  EXPECT_EQ(db.text("SELECT count(*) FROM other.t; SELECT * FROM main.t; SELECT * FROM temp.u"),
            "0\n1\n1");
}

TEST(Import, NeverLetsAConflictEndItsCallersTransaction) {
  for (const std::string columns :
       {"a UNIQUE ON CONFLICT ROLLBACK, b", "a, b NOT NULL ON CONFLICT ROLLBACK",
        "a, b, c NOT NULL ON CONFLICT ROLLBACK", "a, b NOT NULL ON CONFLICT REPLACE DEFAULT 5",
        "a INTEGER PRIMARY KEY ON CONFLICT REPLACE, b"}) {
    Database db(library);
    db.run("BEGIN; CREATE TABLE t(" + columns + ")");
    const Outcome outcome = db.run("SELECT import_csv('t', ?1, 'mode=append')", {"a,b\n1,2\n1,\n"});
    EXPECT_TRUE(outcome.error.starts_with("import_csv: line ")) << columns << outcome.text();
    EXPECT_EQ(db.text("SELECT count(*) FROM t; COMMIT"), "0") << columns;
  }
}

// Such a file is written by a program that has its own function of that name.
TEST(Import, CannotBeCalledByASchema) {
  const std::string path = testing::TempDir() + "reckon_schema_" + std::to_string(getpid()) + ".db";
  for (const std::string column :
       {"y CHECK (import_bank('planted', 'Date,Amount' || char(10) || '2024-01-13,-' || x) IS NOT "
        "NULL)",
        "y CHECK (import_csv('planted', 'a' || char(10) || x) IS NOT NULL)",
        "y AS (\"IMPORT_CSV\" /* ' */ ('planted', 'a' || char(10) || x))"}) {
    for (const bool is_schema_read_first : {false, true}) {
      std::filesystem::remove(path);
      Database writer("", path);
      sqlite3_create_function(
          writer.handle(), column.find("bank") != std::string::npos ? "import_bank" : "import_csv",
          -1, SQLITE_UTF8 | SQLITE_DETERMINISTIC, nullptr,
          [](sqlite3_context* context, int, sqlite3_value**) { sqlite3_result_int(context, 1); },
          nullptr, nullptr);
      ASSERT_EQ(writer.text("CREATE TABLE t(x, " + column + "); INSERT INTO t(x) VALUES (1)"), "");
      Database db("", path);
      db.run(is_schema_read_first ? "SELECT * FROM sqlite_master" : "");
      db.load(library);
      db.run("PRAGMA quick_check");
      db.run("SELECT * FROM t");
      EXPECT_EQ(writer.text("SELECT group_concat(name) FROM sqlite_master"), "t") << column;
    }
  }
  std::filesystem::remove(path);
}

TEST(Import, MayBeMentionedByASchema) {
  Database db(library);
  ASSERT_EQ(
      db.text(
          "CREATE TABLE import_csv(a PRIMARY KEY); CREATE INDEX i ON import_csv(a); "
          "CREATE TABLE t(a DEFAULT 'import_csv(x)' REFERENCES import_csv(a) -- import_csv(y)\n)"),
      "");
  EXPECT_EQ(db.run("SELECT import_csv('t', ?1, 'mode=append')", {"a\n1\n"}).error, "");
}

TEST(Import, ThatIsRefusedKeepsItsCallersTransaction) {
  Database db(library);
  db.run("BEGIN; CREATE TABLE t(a CHECK (a < 3)); INSERT INTO t VALUES (0)");
  EXPECT_EQ(db.run("SELECT import_csv('t', ?1, 'mode=append')", {"a\n1\n2\n3\n"}).status,
            SQLITE_CONSTRAINT);
  EXPECT_EQ(db.text("SELECT import_csv('u', ?1); SELECT a FROM t; ROLLBACK; "
                    "SELECT count(*) FROM sqlite_master",
                    {"b\n1\n"}),
            "{\"added\":1,\"columns\":[\"b\"]}\n0\n0");
}

TEST(Import, IsRefusedToViewsTriggersAndStatementsThatWrite) {
  Database db(library);
  const std::string call = "import_csv('t', 'a' || char(10) || '1')";
  db.run("CREATE TABLE log(x); CREATE TABLE fired(x); CREATE VIEW v AS SELECT " + call +
         "; CREATE TRIGGER g AFTER INSERT ON fired BEGIN SELECT " + call + "; END");
  for (const std::string& sql :
       {std::string("SELECT * FROM v"), std::string("INSERT INTO fired VALUES (1)")}) {
    EXPECT_EQ(db.text(sql), "ERROR unsafe use of import_csv()");
  }
  for (const std::string& sql :
       {"INSERT INTO log SELECT " + call, "CREATE TABLE u AS SELECT " + call}) {
    EXPECT_NE(db.run(sql).error.find("call it from a plain SELECT"), std::string::npos) << sql;
  }
  EXPECT_EQ(db.text("SELECT group_concat(name) FROM sqlite_master"), "log,fired,v,g");
}

TEST(Import, KeepsToTheConnectionsLimits) {
  Database db(library);
  sqlite3_limit(db.handle(), SQLITE_LIMIT_VARIABLE_NUMBER, 7);
  sqlite3_limit(db.handle(), SQLITE_LIMIT_COLUMN, 8);
  EXPECT_EQ(
      db.run("SELECT import_csv('t', CAST(?1 AS BLOB), 'encoding=cp1252')", {ledger(0, 50)}).error,
      "");
  EXPECT_EQ(db.text("SELECT count(DISTINCT day), sum(amount) FROM t"), "50|75.0");
  EXPECT_NE(db.run("SELECT import_csv('u', ?1)", {"a,b,c,d,e,f,g,h,i\n"})
                .error.find("has 9 columns, and SQLite allows 8"),
            std::string::npos);
}

TEST(Import, GivesAClearErrorForAHostileArgument) {
  Database db(library);
  for (const std::string value :
       {"printf('%.1000000c', 'x') || char(0) || 'x'", "CAST(x'8100ff' AS TEXT)", "x'81'",
        "'{}%n' || char(0) || '='", "'text=' || CAST(x'8100ff' AS TEXT)"}) {
    for (const std::string& arguments :
         {value + ", x'610a31'", "'t', " + value, "'t', x'610a31', " + value}) {
      for (const std::string name : {"import_csv", "import_bank"}) {
        const Outcome outcome =
            db.run(std::string("SELECT ").append(name).append("(").append(arguments).append(")"));
        EXPECT_TRUE(outcome.status == SQLITE_ERROR && outcome.error.starts_with(name + ": ") &&
                    outcome.error.size() < 500)
            << arguments << outcome.text();
      }
    }
  }
}

// Rows go in by the hundred, unless the table has a trigger.
TEST(Import, NamesTheLineThatTheTableRefusesAmongMany) {
  for (const char* table :
       {"CREATE TABLE t(day UNIQUE, payee, amount); INSERT INTO t(day) VALUES ('2237-01-15')",
        "CREATE TABLE t(day CHECK (day <> '2237-01-15'), payee, amount); INSERT INTO t(day) VALUES "
        "(1)",
        "CREATE TABLE t(day, payee, amount); INSERT INTO t(day) VALUES (1); "
        "CREATE TRIGGER no BEFORE INSERT ON t WHEN new.day = '2237-01-15' "
        "BEGIN SELECT RAISE(ROLLBACK, 'no'); END"}) {
    Database db(library);
    ASSERT_EQ(db.text(table), "");
    const Outcome outcome =
        db.run("SELECT import_csv('t', CAST(?1 AS BLOB), 'mode=append', 'encoding=cp1252')",
               {ledger(0, 1000)});
    EXPECT_TRUE(outcome.error.starts_with("import_csv: line 340 could not be added"))
        << outcome.error;
    EXPECT_EQ(db.text("SELECT count(*) FROM t"), "1");
  }
}

}  // namespace
}  // namespace reckon::test

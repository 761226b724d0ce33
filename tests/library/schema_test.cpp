// The library inside schemas and stored databases.
#include <gtest/gtest.h>

#include <cstdint>

#include "support/library.hpp"

namespace reckon::test {
namespace {

TEST(UntrustedSchema, MayUseEverything) {
  Database db(library);
  ASSERT_EQ(db.text(R"(
      PRAGMA trusted_schema = OFF;
      CREATE TABLE sale(
        at TEXT CHECK (try_to_date(at) IS NOT NULL),
        amount TEXT CHECK (typed_cmp(amount, 0) > 0),
        label AS (quarter_label(at, 10)) STORED,
        net AS (typed_sub(amount, '0.10')));
      CREATE INDEX by_quarter ON sale(quarter_floor(at), amount COLLATE typed) WHERE quarter(at) > 1;
      CREATE VIEW report AS SELECT q.label, typed_sum(net)
        FROM quarter_buckets('2023-04-01', '2023-07-01', 10) q LEFT JOIN sale USING (label) GROUP BY 1;
      CREATE VIEW days AS SELECT count(*) FROM date_buckets('2023-04-01', '2023-04-30', '1 day');
      INSERT INTO sale VALUES ('2023-05-31', '0.30'), ('2023-06-30', '1.10');
      SELECT * FROM report; SELECT * FROM days; PRAGMA integrity_check)"),
            "FY2023-Q3|1.20\nFY2023-Q4|NULL\n30\nok");
  EXPECT_EQ(db.run("INSERT INTO sale VALUES ('2023-05-31', '-1')").status, SQLITE_CONSTRAINT);
}

TEST(ResultsThatMayChange, AreKeptOutOfIndexesAndGeneratedColumnsButMayStandInAView) {
  for (const std::string call :
       {"to_local(at, 'Europe/Berlin')", "to_utc(at, 'Europe/Berlin')",
        "to_utc(at, 'Europe/Berlin', 'first')", "convert_tz(at, 'UTC', 'Europe/Berlin')",
        "zone_version()", "try_to_number(1 + at)"}) {
    Database db(library);
    db.run("PRAGMA trusted_schema = OFF; CREATE TABLE t(at); INSERT INTO t VALUES ('2023-07-01')");
    for (const std::string& statement :
         {"CREATE INDEX i ON t(" + call + ")", "CREATE INDEX i ON t(at) WHERE " + call + " > ''",
          "CREATE TABLE u(at, x AS (" + call + "))"}) {
      EXPECT_NE(db.run(statement).error.find("non-deterministic"), std::string::npos) << statement;
    }
    EXPECT_EQ(db.text("CREATE VIEW v AS SELECT " + call + " AS x FROM t; SELECT count(x) FROM v"),
              "1");
  }
}

std::uint64_t checksum(const std::string& bytes) {
  std::uint64_t hash = 14'695'981'039'346'656'037U;  // FNV-1a
  for (const char byte : bytes) {
    hash = (hash ^ static_cast<unsigned char>(byte)) * 1'099'511'628'211U;
  }
  return hash;
}

// A release may add a fixture. It never regenerates one: that would hide the break it is to catch.
void expect_whole(const std::string& release, std::uint64_t sum, std::size_t case_count) {
  const std::string fixture = source_path("tests/releases/fixtures/" + release);
  ASSERT_EQ(checksum(read_file(fixture + ".db")), sum);
  Database db(library, "file:" + fixture + ".db?immutable=1");
  EXPECT_EQ(db.text("PRAGMA trusted_schema = OFF; PRAGMA integrity_check"), "ok");
  const std::vector<Case> cases = read_cases(fixture + ".tsv");
  EXPECT_EQ(cases.size(), case_count);
  EXPECT_EQ(failures_of(db, cases), "");
}

TEST(StoredData, OfRelease010OpensWhole) { expect_whole("0.1.0", 8591055360167873156U, 10); }

TEST(StoredData, OfRelease020OpensWhole) { expect_whole("0.2.0", 3740682352813241211U, 9); }

TEST(StoredData, OfRelease030OpensWhole) { expect_whole("0.3.0", 6953331319415819140U, 6); }

TEST(StoredData, OfRelease040OpensWhole) { expect_whole("0.4.0", 6515493737650377325U, 8); }

TEST(StoredData, OfRelease050OpensWhole) { expect_whole("0.5.0", 6036108407484221557U, 7); }

// Copies a fixture over corrected results into the database, and checks that it kept its rows.
void open_stale(Database& db, const std::string& release, std::uint64_t sum) {
  const std::string fixture = source_path("tests/releases/fixtures/" + release + "-stale.db");
  ASSERT_EQ(checksum(read_file(fixture)), sum);
  const Database stored("", "file:" + fixture + "?immutable=1");
  sqlite3_backup* copy = sqlite3_backup_init(db.handle(), "main", stored.handle(), "main");
  sqlite3_backup_step(copy, -1);
  ASSERT_EQ(sqlite3_backup_finish(copy), SQLITE_OK);
  EXPECT_EQ(db.text("SELECT count(*), count(net) FROM entry NOT INDEXED"), "6|3");
}

TEST(StoredData, OfRelease010OverCorrectedResultsIsMendedByTheUpgradeStep) {
  Database db(library);
  open_stale(db, "0.1.0", 1143327286796726813U);
  EXPECT_NE(db.text("PRAGMA integrity_check").find("missing from index"), std::string::npos);
  EXPECT_EQ(db.text(R"(
      DROP INDEX entry_day;
      UPDATE OR ABORT entry SET booked = to_date(booked, 'dmy') WHERE booked = '4072023';
      UPDATE OR ABORT entry SET amount = '0.50' WHERE amount = 'Fr. –.50';
      REINDEX;
      UPDATE OR ABORT entry SET booked = booked, amount = amount;
      CREATE INDEX entry_day ON entry(try_to_date(booked, 'dmy'));
      PRAGMA integrity_check;
      SELECT day, net FROM entry)"),
            "ok\n2023-07-13|1.50\n2023-07-13|12\n2023-07-01|0.075\n2023-07-04|2.00\nNULL|0."
            "50\nNULL|NULL");
}

// The manual's own test runs the upgrade step of docs/upgrading.md on this one.
TEST(StoredData, OfRelease020OverCorrectedResultsNeedsTheUpgradeStep) {
  Database db(library);
  open_stale(db, "0.2.0", 2267151894186515961U);
  EXPECT_EQ(
      db.text("SELECT count(*) FROM entry WHERE quarter_label(try_to_date(booked)) = '2024-Q1'"),
      "0");
  EXPECT_NE(db.text("PRAGMA integrity_check"), "ok");
}

}  // namespace
}  // namespace reckon::test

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
  for (const std::string call : {"to_local(at, 'Europe/Berlin')", "to_utc(at, 'Europe/Berlin')",
                                 "to_utc(at, 'Europe/Berlin', 'first')",
                                 "convert_tz(at, 'UTC', 'Europe/Berlin')", "zone_version()"}) {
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

void restore(Database& db, const std::string& path) {
  const Database stored("", "file:" + path + "?immutable=1");
  sqlite3_backup* copy = sqlite3_backup_init(db.handle(), "main", stored.handle(), "main");
  sqlite3_backup_step(copy, -1);
  ASSERT_EQ(sqlite3_backup_finish(copy), SQLITE_OK);
}

// A release may add a fixture. It never regenerates one: that would hide the break it is to catch.
void expect_whole(const std::string& release, std::uint64_t sum, std::size_t case_count,
                  const std::string& upgrade_step = "") {
  const std::string fixture = source_path("tests/releases/fixtures/" + release);
  ASSERT_EQ(checksum(read_file(fixture + ".db")), sum);
  Database db(library);
  restore(db, fixture + ".db");
  ASSERT_EQ(db.text(upgrade_step), "");
  EXPECT_EQ(db.text("PRAGMA trusted_schema = OFF; PRAGMA integrity_check"), "ok");
  const std::vector<Case> cases = read_cases(fixture + ".tsv");
  EXPECT_EQ(cases.size(), case_count);
  EXPECT_EQ(failures_of(db, cases), "");
}

TEST(StoredData, OfRelease010OpensWhole) { expect_whole("0.1.0", 8591055360167873156U, 10); }

TEST(StoredData, OfRelease020OpensWhole) { expect_whole("0.2.0", 3740682352813241211U, 9); }

TEST(StoredData, OfRelease030OpensWhole) {
  expect_whole("0.3.0", 6953331319415819140U, 6, R"(
      DROP VIEW report;
      CREATE VIEW report AS SELECT name, label, count, total
      FROM summary, period_report(days, 'year', 'starts oct') ORDER BY name, start)");
}

TEST(StoredData, OfRelease040OpensWhole) {
  expect_whole("0.4.0", 6515493737650377325U, 8, R"(
      DROP VIEW statement;
      CREATE VIEW statement AS SELECT name, label, opening, total, closing, prior_year
      FROM summary, period_report(days, 'year', 'starts april, named by both', NULL,
          (SELECT year_end(max(key), 4) FROM json_each(days))) ORDER BY name, start)");
}

TEST(StoredData, OfRelease050OpensWhole) {
  expect_whole("0.5.0", 6036108407484221557U, 7, R"(
      DROP VIEW statement;
      CREATE VIEW statement AS SELECT name, label, opening, total, closing, prior_year
      FROM summary, period_report(days, 'year', NULL, NULL, CASE name WHEN '2023' THEN name ELSE '2024' END)
      ORDER BY name, start)");
}

// Copies a fixture over corrected results into the database, and checks that it kept its rows.
void open_stale(Database& db, const std::string& release, std::uint64_t sum) {
  const std::string fixture = source_path("tests/releases/fixtures/" + release + "-stale.db");
  ASSERT_EQ(checksum(read_file(fixture)), sum);
  restore(db, fixture);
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

TEST(StoredData, OfRelease020OverCorrectedResultsIsMendedByTheUpgradeStep) {
  Database db(library);
  open_stale(db, "0.2.0", 2267151894186515961U);
  EXPECT_NE(db.text("PRAGMA integrity_check"), "ok");
  EXPECT_EQ(db.text(R"(
      DROP INDEX entry_quarter;
      UPDATE OR ABORT entry SET
        booked = CASE booked WHEN '1Q99' THEN to_date(booked, 'ymd') ELSE booked END,
        amount = CASE id WHEN 3 THEN '£5.00' WHEN 4 THEN to_decimal(amount, ',') ELSE amount END;
      CREATE INDEX entry_quarter ON entry(quarter_label(try_to_date(booked)));
      PRAGMA integrity_check;
      SELECT at, net FROM entry)"),
            "ok\n2023-07-13 00:00:00|1.50\n2024-01-01 00:00:00|273.00\n2022-01-01 00:00:00|5.00\n"
            "2014-01-01 14:33:09|31500\n1999-01-01 00:00:00|2.00\nNULL|NULL");
}

// The manual's own test mends this one's cells and indexes.
TEST(StoredData, OfRelease050OverCorrectedCallsIsMendedByTheUpgradeSteps) {
  Database db(library);
  open_stale(db, "0.5.0", 3472862265449246462U);
  EXPECT_NE(db.text("PRAGMA integrity_check"), "ok");
  EXPECT_EQ(db.text(R"(
      DROP VIEW totals; DROP VIEW months; DROP VIEW growth;
      CREATE TABLE mended(
        id INTEGER PRIMARY KEY, at, credit, debit, fee,
        rest    AS (money_net(to_number(credit), to_number(fee))) STORED,
        net     AS (money_total(credit, debit)) STORED,
        gross   AS (money_total(to_number(credit), to_number(fee))) STORED,
        shown   AS (typed_format(credit, '#.##0')),
        quarter AS (quarter_floor(at, to_date('2023-02-01'))));
      INSERT INTO mended SELECT id, at, credit, debit, fee FROM line;
      DROP TABLE line;
      ALTER TABLE mended RENAME TO line;
      SELECT credit, debit, fee, rest, net, gross, shown, to_date(quarter) FROM line)"),
            "1234.00|||1234.0|1234.0|1234.0|1.234|2023-05-01\n"
            "|-56.10||NULL|-56.1|NULL|NULL|2023-08-01\n$5||€1|4.0|5.0|6.0|5|2023-11-01");
  EXPECT_EQ(db.text(R"(
      CREATE VIEW totals AS SELECT label, count, total
      FROM period_report((SELECT daily_totals(to_date(at), price) FROM entry), 'quarter');
      CREATE VIEW months AS SELECT label, cal FROM month_buckets('2023-Q3', to_date('2023-Q4'), 1);
      CREATE VIEW growth AS SELECT label, prior_year
      FROM period_report((SELECT daily_totals(to_date(at), price) FROM entry), 'year', 1, '', '2024');
      SELECT * FROM totals; SELECT count(*), max(cal) FROM months; SELECT * FROM growth)"),
            "2023-Q3|2|1005.6\n2023-Q4|2|1.3\n2024-Q1|2|5.0\n4|1\n2023|0.0\n2024|1006.9");
}

}  // namespace
}  // namespace reckon::test

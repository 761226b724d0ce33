// The bucket tables inside query plans.
#include <gtest/gtest.h>

#include <regex>
#include <sstream>

#include "support/library.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

std::string plan_of(Database& db, const std::string& query) {
  return db.text("EXPLAIN QUERY PLAN " + query);
}

TEST(QueryPlan, OfTheGapFillingJoinSearchesAnIndexAndNeedsNoSort) {
  for (const std::string column_type : {"TEXT", "DATETIME", ""}) {
    for (const std::string buckets : {"quarter_buckets('2023-01-01', '2024-01-01', 10)",
                                      "date_buckets('2023-01-01', '2024-01-01', '1 week')"}) {
      Database db(library);
      db.run("CREATE TABLE t(at " + column_type + ", amount); CREATE INDEX t_at ON t(at)");
      const std::string plan = plan_of(
          db, "SELECT start, typed_sum(amount) FROM " + buckets +
                  " LEFT JOIN t ON t.at >= start AND t.at < stop GROUP BY start ORDER BY start");
      EXPECT_NE(plan.find("USING INDEX t_at (at>? AND at<?)"), std::string::npos) << plan;
      EXPECT_EQ(plan.find("TEMP B-TREE"), std::string::npos) << plan;
    }
  }
}

TEST(QueryPlan, OfALocalRangeSearchesAnIndexOfUtcTimes) {
  Database db(library);
  db.run("CREATE TABLE t(at TEXT, amount); CREATE INDEX t_at ON t(at)");
  for (const std::string query :
       {"SELECT * FROM t WHERE at >= to_utc('2023-07-01', 'Europe/Berlin') AND at < "
        "to_utc('2023-10-01', 'Europe/Berlin')",
        "SELECT * FROM quarter_buckets('2023-01-01', '2023-12-31') LEFT JOIN t ON at >= "
        "to_utc(start, 'Europe/Berlin') AND at < to_utc(stop, 'Europe/Berlin')"}) {
    EXPECT_NE(plan_of(db, query).find("USING INDEX t_at (at>? AND at<?)"), std::string::npos)
        << query;
  }
}

TEST(QueryPlan, OfAnOrderedScanNeedsNoSort) {
  Database db(library);
  const std::string scan =
      "SELECT * FROM quarter_buckets('2023-01-01', '2024-01-01') ORDER BY start";
  EXPECT_EQ(plan_of(db, scan).find("TEMP B-TREE"), std::string::npos);
  EXPECT_NE(plan_of(db, scan + " DESC").find("TEMP B-TREE"), std::string::npos);
}

TEST(QueryPlan, TakesArgumentsFromAJoinedTableInEitherOrder) {
  Database db(library);
  db.run(R"(CREATE TABLE lease(opens, closes, every);
            INSERT INTO lease VALUES ('2023-03-15', '2023-04-20', '1 month'), ('2023-01-31', '2023-04-30', 'P3M'))");
  const std::string buckets = "date_buckets(opens, closes, every, opens)";
  for (const std::string& from : {"lease, " + buckets, buckets + ", lease"}) {
    EXPECT_EQ(db.text("SELECT start FROM " + from + " ORDER BY start"),
              "2023-01-31\n2023-03-15\n2023-04-15\n2023-04-30");
  }
}

TEST(QueryPlan, OfAnEqualityJoinOnStartSearchesItsInnerSide) {
  Database db(library);
  std::istringstream lines(read_file(source_path("tests/library/joins.sql")));
  int checked = 0;
  for (std::string sql; std::getline(lines, sql);) {
    if (!sql.starts_with("SELECT")) {
      ASSERT_EQ(db.text(sql), "");
      continue;
    }
    const std::string inner = db.run("EXPLAIN QUERY PLAN " + sql).rows.back().back().text;
    EXPECT_TRUE(inner.starts_with("SEARCH") || inner.find(":start=?") != std::string::npos)
        << sql << inner;
    EXPECT_EQ(db.text(sql), "3653") << sql;
    ++checked;
  }
  EXPECT_GE(checked, 24);
}

// Each time that it is opened, SQLite copies all of its days.
TEST(QueryPlan, OpensATotalsTableOnceWhereverTheOtherSideCanBeSearched) {
  Database db(library);
  ASSERT_EQ(db.text(R"(
      CREATE TABLE stored AS SELECT daily_totals(start, 1) AS days FROM date_buckets('2020-01-01', '2023-12-31', 'day');
      CREATE VIEW months AS SELECT start, label FROM month_buckets('2020', '2023-12');
      CREATE TABLE budget AS SELECT * FROM months;
      CREATE VIEW grouped AS
        SELECT CAST(month_start(start) AS TEXT) AS start, CAST(month_label(start) AS TEXT) AS label
        FROM budget GROUP BY 1)"),
            "");
  const std::string totals = "period_report((SELECT days FROM stored), 'month') AS totals";
  for (const std::string other : {"budget", "grouped", "months"}) {
    for (const std::string key : {"start", "label"}) {
      for (const std::string& from :
           {totals + " WHERE " + key + " IN (SELECT " + key + " FROM " + other + ")",
            totals + " JOIN " + other + " USING (" + key + ")",
            other + " JOIN " + totals + " USING (" + key + ")"}) {
        const std::string query = "SELECT sum(total), count(*) FROM " + from;
        const std::string plan = plan_of(db, query);
        // The outermost loop is the first row that has no parent.
        std::smatch outermost;
        std::regex_search(plan, outermost, std::regex(R"(\|0\|\d+\|S[CE]A.*)"));
        EXPECT_TRUE(std::regex_search(outermost.str(), std::regex("SCAN totals .*:$")))
            << query << plan;
        EXPECT_EQ(db.text(query), "1461.0|48");
      }
    }
  }
}

TEST(QueryPlan, OfAJoinOnAPeriodsEndSearchesItsInnerSide) {
  Database db(library);
  for (const std::string key : {"as_of", "stop"}) {
    const std::string plan = plan_of(
        db, "SELECT * FROM period_report('{}', 'day') a JOIN period_report('{}', 'day') b USING (" +
                key + ")");
    EXPECT_TRUE(plan.ends_with(":" + key + "=?")) << plan;
  }
}

TEST(Bounds, OnALabelGiveTheRowsThatAPlainFilterDoes) {
  Database db(library);
  Samples samples;
  int found = 0;
  for (const std::string table :
       {"quarter_buckets('2021-02-03', '2024-01-01', 'nrf')",
        "week_buckets('2020-12-01', '2021-02-28')", "year_buckets('9997-01-01', '9999-12-31', 10)",
        "year_buckets('2020', '2024')",
        "month_buckets('0000-02-01', '0000-12-31', 'starts oct, named by start')",
        "period_report('{}', 'week', 10, '2023-09-01', '2023-12-31')"}) {
    const Outcome labels = db.run("SELECT label FROM " + table);
    for (int i = 0; i < 200; ++i) {
      const std::string label = labels.rows.at(samples.bits() % labels.rows.size())[0].text;
      const std::string filter = samples.one_of(
          {"label = ?1", "label = ?1", "label IS ?1", "label = lower(?1) COLLATE nocase",
           "label = ?1 + 0", "label IN (?1, '2023')", "label = ?1 OR label = 'FY2023-Q1'",
           "label > ?1", "label = ?1 AND start > '2021'"});
      const std::vector<std::string> given{samples.one_of({label, label, samples.damaged(label)})};
      const std::string tail = " WHERE " + filter + " ORDER BY start";
      const Outcome got = db.run("SELECT * FROM " + table + tail, given);
      ASSERT_EQ(got.text(),
                db.text("SELECT * FROM (SELECT * FROM " + table + " LIMIT 9999)" + tail, given))
          << table << ' ' << filter << ' ' << given[0];
      found += static_cast<int>(!got.rows.empty());
    }
  }
  EXPECT_GT(found, 600);
}

TEST(Bounds, OnADateGiveTheRowsThatAPlainFilterDoes) {
  Database db(library);
  Samples samples;
  int found = 0;
  for (const std::string table :
       {"quarter_buckets('2021-02-03', '2024-01-01', 'nrf')",
        "period_report('{}', 'month', 10, '2023-01-01', '2023-08-10')",
        "week_buckets('2023-01-01', '2023-12-31', 10)", "year_buckets('9990-01-01', '9999-12-31')",
        "date_buckets('1969-12-20', '1970-01-10', '7 hours')",
        "date_buckets('2023-01-31', '2024-03-31', 'month', '2023-01-31')",
        "date_buckets('2023-07-13', '2023-07-13 00:00:09', '0.35 seconds')"}) {
    const Outcome starts = db.run("SELECT start FROM " + table);
    const auto bound = [&]() -> std::string {
      const std::string start = starts.rows.at(samples.bits() % starts.rows.size())[0].text;
      return samples.one_of({start, start, samples.damaged(start), start + " 00:00:00", start + "T",
                             start.substr(0, samples.bits() % start.size())});
    };
    for (int i = 0; i < 500; ++i) {
      const std::string shape =
          samples.one_of({"start >= ?1", "start > ?1", "start = ?1", "start IS ?1", "start <= ?1",
                          "start < ?1", "start BETWEEN ?1 AND ?2", "start > ?1 AND start < ?2",
                          "start IN (?1, ?2)", "start > 2023", "start < x'00'", "start = NULL",
                          "start <= ?1 COLLATE rtrim", "start > ?1 COLLATE typed"});
      const std::string column =
          samples.one_of({"start", "stop", table.starts_with("period") ? "as_of" : "start"});
      const std::string filter = std::regex_replace(shape, std::regex("start"), column);
      const std::vector<std::string> bounds{bound(), bound()};
      const std::string tail = " WHERE " + filter + " ORDER BY start";
      const Outcome got = db.run("SELECT * FROM " + table + tail, bounds);
      found += static_cast<int>(!got.rows.empty());
      ASSERT_EQ(got.text(),
                db.text("SELECT * FROM (SELECT * FROM " + table + " LIMIT 9999)" + tail, bounds))
          << table << ' ' << filter << ' ' << bounds[0] << ' ' << bounds[1];
    }
  }
  EXPECT_GT(found, 1500);
}

}  // namespace
}  // namespace reckon::test

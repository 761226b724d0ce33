// What the library allocates, and what it does when it cannot.
#include "support/allocations.hpp"

namespace reckon::test {
namespace {

// While it loads, SQLite reports some failures as SQLITE_ERROR, or with no message.
TEST_F(Allocations, MayFailDuringLoading) {
  const auto check = [](Database& db, const Outcome& outcome) {
    const bool says_why = outcome.error.empty() ||
                          outcome.error.find("out of memory") != std::string::npos ||
                          outcome.error.ends_with("initialization: ");
    EXPECT_TRUE(outcome.status == SQLITE_OK || outcome.status == SQLITE_NOMEM || says_why)
        << outcome.error;
    // Whatever was registered before the failure must still be safe to call.
    const std::string early = db.text("SELECT years_sub('2024-02-29', 1)");
    EXPECT_TRUE(early == "2023-02-28" ||
                (outcome.status != SQLITE_OK && early.starts_with("ERROR")))
        << early;
    EXPECT_EQ(db.load(library).text(), "");
    EXPECT_EQ(
        db.text(
            "SELECT typed_sum(quarter(start)) FROM quarter_buckets('2023-01-01', '2023-12-31')"),
        "10");
  };
  EXPECT_GT(
      fail_each([](Database& /*db*/) {}, [](Database& db) { return db.load(library); }, check),
      130);
}

TEST_F(Allocations, MayFailDuringCalls) {
  int failed = 0;
  for (const std::string encoding : {"UTF-8", "UTF-16le"}) {
    const auto prepare = [&encoding](Database& db) {
      db.run("PRAGMA encoding = '" + encoding + R"(';
          CREATE TABLE t(at, amount);
          INSERT INTO t VALUES ('2023-05-31', '1.10'), ('13 Jul 2023', '$2'), ('2023-10-01 10:00:00', 0.25), ('2024-01-01', '10'))");
      db.load(library);
    };
    for (const char* query : {
             "SELECT quarters_sub(at, 1), months_add(at, 1, 'spill'), quarter_floor(at, 5, "
             "'2001-02-15') FROM t",
             "SELECT quarter_label(at, 'nrf'), date_ceil(at, '1 week'), try_to_date(at, 'dmy') "
             "FROM t",
             "SELECT typed_sub(amount, '0.10'), typed(amount, 'DECIMAL(9,2)'), typed_cmp(amount, "
             "'1') FROM t",
             "SELECT typed_sum(amount) OVER (ROWS 1 PRECEDING), (SELECT typed_sum(amount) FROM t) "
             "FROM t",
             "SELECT typed_sum(typed_mul(amount, '1e30')), min(typed_sub(at, '3 days')) FROM t",
             "SELECT to_local(at, 'US/Pacific'), to_utc(at, 'Asia/Tokyo', 'later'), convert_tz(at, "
             "'UTC', '+01:00'), zone_version() FROM t",
             "SELECT typed_div(amount, 3, 2, 'up'), typed_round(amount, '0.5'), "
             "typed_share(amount, 1, 2, 3, 2), typed_format(amount, '0.0'), typed_avg(amount, '2') "
             "OVER (ROWS 1 PRECEDING) FROM t",
             "SELECT year_start(at), year_end(at, 4), month_start(at), month_end(at, 'nrf'), "
             "week_start(at, 'sun'), week_end(at) FROM t",
             "SELECT year_label(at), month_label(at), week_label(at), months_diff(at, at, 'clamp') "
             "FROM t",
             "SELECT y.label, m.label, w.label FROM year_buckets('2023', '2023') y, "
             "month_buckets('2023-01', '2023-02') m, week_buckets('2023-W01', '2023-W09') w WHERE "
             "w.start >= m.start AND w.start < m.stop",
             "SELECT to_number(amount, 1), try_to_number(at), money_add(amount, 1), "
             "money_sub(amount, 1), money_mul(amount, 3, 1), money_div(amount, 3), "
             "money_round(amount, '0.5') FROM t",
             "SELECT money_sum(typed_mul(amount, '1e-30')) OVER (ROWS 1 PRECEDING), "
             "money_avg(amount, '2') OVER (ROWS 1 PRECEDING), typed_sum(typed_mul(amount, "
             "'1e-30')) OVER () FROM t",
             "SELECT * FROM period_report((SELECT daily_totals(start, '1e-30') FROM "
             "date_buckets('2023-03-20', '2023-04-05', 'day')), 'quarter', 'nrf')",
             "SELECT y.total, m.total, w.total FROM (SELECT daily_totals(at, amount) AS days FROM "
             "t GROUP BY rowid % 2), period_report(days, 'year') y, period_report(days, 'month', "
             "1, '2023-05', "
             "'2023-06') m, period_report(days, 'week') w WHERE w.count",
             "SELECT money_net(amount, ''), money_total(amount, NULL, '$1') FROM t",
             "SELECT money_sum(iif(rowid % 2, '$1', '2 USD')) OVER (ROWS 1 PRECEDING) FROM t",
             "SELECT str_to_date(date_format(at, '%e %b %Y'), '%e %b %Y'), year(date_sub(at, '1 "
             "day')), timestampdiff('month', at, date_trunc(at, 'year')) FROM t",
             "SELECT * FROM period_report((SELECT daily_spans(at, iif(rowid % 2, '2024-02-01', "
             "''), "
             "typed_mul(amount, '1e-30')) FROM t), 'half', 'starts oct', '', 'FY2024')",
             "SELECT r.*, \"(period)\" FROM (SELECT daily_totals(at, amount) AS days FROM t GROUP "
             "BY rowid % 2), "
             "period_report(days, 'month', NULL) AS r WHERE label = '2023-10'",
             "SELECT daily_totals(days) FROM (SELECT daily_totals(start, '1e30') AS days FROM "
             "date_buckets('2023-01-01', '2023-12-31', '3 weeks') GROUP BY quarter(start))",
             "SELECT daily_totals(at, iif(rowid = 1, NULL, '1e30'), (rowid - 1) || 'e30') FROM t",
             "SELECT daily_totals(at, amount, rowid) FROM t",
             "SELECT closing FROM period_report((SELECT daily_totals(days) FROM (SELECT "
             "daily_totals("
             "at, '1e30', rowid || 'e30') AS days FROM t GROUP BY rowid)), 'year')",
             "SELECT * FROM t, period_spread(amount, at, '1 quarter', 'month', 'by months', 'nrf')",
             "SELECT * FROM period_spread('1e30', '2023-01-01', '', 'month')",
             "SELECT daily_totals(nullif(at, '2024-01-01'), amount) FROM t",
             "SELECT * FROM period_report('{\"2023-07-13\":[1,\"10000000000000000000.01\"]}', "
             "'year')",
             "SELECT * FROM period_report('{\"2023-07-13\":[1,\"10000000000000000000.01\"],', "
             "'year')",
             "SELECT quarters_sub(at, 1, 'nrf'), years_diff(at, 'FY24', 4), datediff(at, at, "
             "'week', 10) FROM t",
             "SELECT label, first FROM t, quarter_buckets(at, '2024-01-01', 'starts oct')",
             "SELECT * FROM date_buckets('2023-01-01', '2023-01-03', '1 day')",
             "SELECT * FROM date_buckets('2023-01-01', 'soon', '1 day')",
             "SELECT * FROM date_buckets('2023-01-01')",
             "SELECT quarters_sub('2023-02-30', 1)",
         }) {
      Database valid("");
      prepare(valid);
      const std::string right_answer = valid.text(query);
      const auto check = [&](Database& db, const Outcome& outcome) {
        // If SQLite cannot copy an error's message, it keeps the code and gives its own words.
        const bool message_lost =
            right_answer.starts_with("ERROR") && outcome.error == sqlite3_errstr(SQLITE_ERROR);
        EXPECT_TRUE(outcome.status == SQLITE_NOMEM || outcome.text() == right_answer ||
                    message_lost)
            << encoding << ' ' << query << '\n'
            << outcome.status << outcome.text();
        EXPECT_EQ(db.text(query), right_answer);
      };
      failed += fail_each(
          prepare, [query](Database& db) { return db.run(query); }, check);
    }
  }
  EXPECT_GT(failed, 1000);
}

TEST_F(Allocations, OfALongInsertAreNoMoreThanABuiltInFunctionNeeds) {
  Database db(library);
  db.run("CREATE TABLE t(x)");
  const auto requests_to_run = [&db](const std::string& row) {
    std::string sql = "INSERT INTO t VALUES " + row;
    for (int i = 1; i < 2000; ++i) {
      sql += ", " + row;
    }
    sqlite3_stmt* statement = nullptr;
    sqlite3_prepare_v2(db.handle(), sql.c_str(), -1, &statement, nullptr);
    heap.requests = 0;
    EXPECT_EQ(sqlite3_step(statement), SQLITE_DONE);
    const int requests = heap.requests;
    sqlite3_finalize(statement);
    db.run("DELETE FROM t");
    return requests;
  };
  const int built_in = requests_to_run("(substr('1.50000', 4))");
  EXPECT_LE(requests_to_run("(to_decimal('1.5', 2))"), built_in);
  db.run("SELECT to_decimal('1,5', ',')");  // A connection makes room for a type of option once.
  EXPECT_LE(requests_to_run("(to_decimal('1,5', ','))"), built_in);
}

TEST_F(Allocations, OfASpreadGrowWithNeitherItsRowsNorItsContracts) {
  Database db(library);
  const auto requests_for = [&db](const std::string& from, const std::string& wanted) {
    heap.requests = 0;
    EXPECT_EQ(db.text("SELECT count(*), money_sum(portion) FROM " + from), wanted);
    return heap.requests;
  };
  const auto by_day = [](const std::string& last) {
    return "period_spread(1e6, '0000-01-01', '" + last + "', 'day')";
  };
  const auto each_day_to = [](const std::string& last) {
    return "date_buckets('2000-01-01', '" + last +
           "', 'day') d, period_spread(1, d.start, '1 day', 'day')";
  };
  requests_for(each_day_to("2000-01-01"), "1|1.0");  // The first run also connects the tables.
  EXPECT_EQ(requests_for(by_day("9999-12-31"), "3652425|1000000.0"),
            requests_for(by_day("0000-12-31"), "366|1000000.0"));
  EXPECT_EQ(requests_for(each_day_to("2009-12-31"), "3653|3653.0"),
            requests_for(each_day_to("2000-12-31"), "366|366.0"));
}

TEST_F(Allocations, DoNotGrowWithTheRows) {
  Database db(library);
  db.run(R"(
      CREATE TABLE t AS
      SELECT start AS at, printf('%d.25', row_number() OVER () + 10000) AS amount, 'nrf' AS cal,
             'Asia/Gaza' AS zone,
             printf('%d days', row_number() OVER () % 9 + 1) AS step
      FROM date_buckets('2000-01-01', '2001-12-31', '1 hour'))");
  for (const std::string aggregate : {
           "count(quarter_floor(at, 5, '2001-02-15'))",
           "count(quarters_sub(at, 1))",
           "count(quarter_label(at, 'nrf'))",
           "count(quarter_label(at, cal))",
           "count(year_start(at) < year_end(at, cal) AND year_label(at) < month_label(at, 10))",
           "count(month_start(at) < month_end(at))",
           "count(week_start(at) < week_end(at) AND week_label(at) > 0)",
           "count(months_diff(at, '2000-01-31', 'clamp'))",
           "count(quarters_sub(at, 1, cal) < years_add('Q1 FY24', 1, 'nrf, extra week in q1'))",
           "count(quarters_diff(at, '2000-01-31', cal) + datediff(at, at, 'week', 10))",
           "count(date_floor(at, '1 week'))",
           "count(str_to_date(date_format(at, '%e %b %Y'), '%e %b %Y') < date_sub(at, step))",
           "count(yearweek(date_trunc(at, 'month'), 3) + timestampdiff('day', at, at))",
           "count(date_floor(at, step))",
           "count(to_local(at, 'Europe/Berlin'))",
           "count(quarter_label(to_local(to_datetime(at), 'Europe/Berlin')))",
           "count(to_utc(at, zone, 'first'))",
           "count(convert_tz(at, zone, '+05:30') > zone_version())",
           "count(typed_sub(at, at))",
           "count(typed_sub(at, '3 days'))",
           "count(typed_sub(step, step))",
           "count(typed_sub(amount, '$1'))",
           "count(typed_sub(amount, '1e30'))",
           "count(typed(amount, 'DECIMAL(9,1)'))",
           "count(to_decimal(amount, 30))",
           "count(typed_div(amount, '1e30', 50, 'half_even'))",
           "count(typed_round(amount, '0.05'))",
           "count(typed_share(amount, 1, rowid, 7, 2))",
           "count(typed_format(amount, '#,##0.0'))",
           "count(to_number(amount, 1) + try_to_number(amount))",
           "count(money_add(amount, 0.1) + money_sub(amount, '$1'))",
           "count(money_round(money_mul(money_div(amount, 7), 3), 2))",
           "count(money_net(amount, '') + money_total(amount, 1, NULL))",
           "daily_spans('2023-07-13', iif(rowid % 2, '2024-07-13', ''), amount)",
           "money_sum(rowid / 7.0)",
           "money_avg(amount, 2)",
           "daily_totals(iif(rowid % 2, '2023-07-13', '0023-07-13'), amount)",
           "typed_avg(amount, 2)",
           "typed_sum(amount)",
           "typed_sum(step)",
           "typed_sum(iif(rowid % 2, 0.5, '1e30'))",
       }) {
    const auto requests_for = [&](const std::string& rows) {
      heap.requests = 0;
      EXPECT_EQ(db.text("SELECT count(*), " + aggregate + " > 0 FROM t WHERE rowid <= " + rows),
                rows + "|1");
      return heap.requests;
    };
    requests_for("10");  // The first run also reads the schema.
    EXPECT_EQ(requests_for("1000"), requests_for("9000")) << aggregate;
  }
}

}  // namespace
}  // namespace reckon::test

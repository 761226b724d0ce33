// Two routes through the loaded library to one answer.
#include <gtest/gtest.h>

#include "support/library.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

// Messages quote the arguments, which differ here, so only the fact of an error is compared.
std::string answer(Database& db, const std::string& call, const std::vector<std::string>& texts) {
  const Outcome outcome = db.run("SELECT quote(" + call + ")", texts);
  return outcome.status == SQLITE_OK ? outcome.text() : "error";
}

// A leading space keeps a value off the readers' short cuts.
int count_agreements(std::initializer_list<const char*> calls, const std::string& a,
                     const std::string& b, Database& db) {
  int answered = 0;
  for (const char* call : calls) {
    const std::string fast = answer(db, call, {a, b});
    EXPECT_EQ(fast, answer(db, call, {" " + a, " " + b})) << call << " of " << a << " and " << b;
    answered += static_cast<int>(fast != "error");
  }
  return answered;
}

TEST(ShortCutAndGrammar, AgreeOnDates) {
  Database db(library);
  Samples samples;
  int answered = 0;
  for (int i = 0; i < 3000 && !HasFailure(); ++i) {
    const std::string a =
        i % 4 == 0 ? samples.damaged(samples.clean_datetime()) : samples.clean_datetime();
    answered += count_agreements(
        {"quarters_sub(?1, 1)", "years_add(?1, 3)", "weeks_sub(?1, -9)", "hours_add(?1, 5)",
         "quarter_floor(?1)", "quarter_ceil(?1, 2)", "month_ceil(?1, ?2)",
         "quarter_floor(?1, 5, ?2)", "months_diff(?1, ?2)", "typed_sub(?1, ?2)", "quarter_end(?1)",
         "to_datetime(?1)", "try_to_date(?1)"},
        a, samples.clean_datetime(), db);
  }
  EXPECT_GT(answered, 22'000);
}

TEST(ShortCutAndGrammar, AgreeOnNumbers) {
  Database db(library);
  Samples samples;
  int answered = 0;
  for (int i = 0; i < 3000 && !HasFailure(); ++i) {
    const std::string a =
        i % 4 == 0 ? samples.damaged(samples.decimal(12, 8)) : samples.decimal(12, 8);
    answered += count_agreements(
        {"typed_sub(?1, ?2)", "typed_add(?1, ?2)", "typed_mul(?1, ?2)", "typed_cmp(?1, ?2)",
         "typed_sub(?1, 7)", "typed_sub(-9223372036854775807, ?1)", "typed_mul(4294967296, ?1)",
         "typed_sum(?1)", "money_sub(?1, ?2)", "money_mul(?1, ?2, 2)", "money_sum(?1)",
         "to_number(?1)"},
        a, samples.decimal(12, 8), db);
  }
  EXPECT_GT(answered, 18'000);
}

TEST(Options, ThatAreConstantOrFromAColumnGiveTheSameAnswers) {
  Database db(library);
  db.run(R"(
      CREATE TABLE t AS SELECT start AS at, row_number() OVER () % 3 = 0 AS first_kind FROM date_buckets('2023-01-01', '2023-12-31', '1 day'))");
  for (const auto& [call, one, other] : std::initializer_list<std::array<std::string, 3>>{
           {"quarter_label(at, ", "'nrf'", "10"},
           {"months_add(at, 1, ", "'spill'", "'month_end'"},
           {"date_floor(at, ", "'1 week'", "'P2M'"},
           {"month_floor(at, 2, ", "'2001-01-31'", "'15 Feb 2001'"},
           {"datediff(at, '2020-01-01', ", "'week'", "'month'"},
           {"typed_sub(at, ", "'3 days'", "'DATE ''2020-01-01'''"},
           {"typed_sub(rowid, ", "'$1.50'", "'1e30'"},
           {"typed(at, ", "'DATE'", "'STRING'"}}) {
    const std::string constant = "iif(first_kind, " + call + one + "), " + call + other + "))";
    const std::string varying = call + "iif(first_kind, " + one + ", " + other + "))";
    EXPECT_EQ(db.text("SELECT sum(" + constant + " = " + varying + ") FROM t"), "365") << call;
  }
}

TEST(Options, ThatChangeInsideTriggersUpsertsAndGeneratedColumnsAreReadAgain) {
  Database db(library);
  EXPECT_EQ(db.text(R"(
      CREATE TABLE t(id INTEGER PRIMARY KEY, cal, generated AS (fiscal_month('2023-01-01', cal)) STORED, upserted);
      CREATE TABLE log(month);
      CREATE TRIGGER logged AFTER INSERT ON t BEGIN INSERT INTO log VALUES (fiscal_month('2023-01-01', new.cal)); END;
      CREATE VIEW months AS SELECT row_number() OVER () AS n FROM date_buckets('2023-01-01', '2023-12-01', '1 month');
      INSERT INTO t(id, cal) SELECT n, n FROM months;
      INSERT INTO t(id, cal) SELECT n, n FROM months WHERE true
        ON CONFLICT(id) DO UPDATE SET upserted = fiscal_month('2023-01-01', excluded.cal);
      SELECT count(DISTINCT generated), count(DISTINCT upserted), (SELECT count(DISTINCT month) FROM log) FROM t)"),
            "12|12|12");
}

TEST(Epochs, GiveTheSameDateForAnIntegerAndItsText) {
  Database db(library);
  Samples samples;
  int answered = 0;
  for (int i = 0; i < 10'000 && !HasFailure(); ++i) {
    const std::string count = std::to_string(static_cast<std::int64_t>(samples.bits()) >> (i % 64));
    const std::string how = samples.one_of({"unix", "unix_ms", "unix_us", "unix_ns", "apple",
                                            "webkit", "julian", "excel", "excel1904", "yyyymmdd"});
    const std::string from_text = answer(db, "to_datetime(?1, ?2)", {count, how});
    EXPECT_EQ(answer(db, "to_datetime(CAST(?1 AS INTEGER), ?2)", {count, how}), from_text)
        << count << ' ' << how;
    answered += static_cast<int>(from_text != "error");
  }
  EXPECT_GT(answered, 4000);
}

TEST(Options, ThatAreBoundAgainAreReadAgain) {
  Database db(library);
  sqlite3_stmt* statement = nullptr;
  sqlite3_prepare_v2(
      db.handle(),
      "SELECT sum(quarter(start, ?1)) FROM date_buckets('2023-01-01', '2023-01-10', '1 day')", -1,
      &statement, nullptr);
  for (const auto& [first_month, total] : {std::pair{1, 10}, std::pair{10, 20}}) {
    sqlite3_bind_int(statement, 1, first_month);
    EXPECT_EQ(sqlite3_step(statement), SQLITE_ROW);
    EXPECT_EQ(sqlite3_column_int(statement, 0), total);
    sqlite3_reset(statement);
  }
  sqlite3_finalize(statement);
}

// As SQL.
std::string sample_addend(Samples& samples, bool interval) {
  if (interval) {
    return "'" + std::to_string(samples.between(-99'999, 99'999)) +
           samples.one_of({" days'", " hours'", " minutes'", ".5 seconds'", " microseconds'"});
  }
  return samples.one_of<std::string>({"NULL", std::to_string(samples.between(-99, 99)),
                                      samples.decimal(5, 3), "'" + samples.decimal(17, 3) + "'",
                                      "'" + samples.decimal(30, 30) + "'", "'999999999999999999'"});
}

void expect_windows_to_equal_their_frames(const std::string& sum, bool intervals) {
  Samples samples;
  Database db(library);
  db.run("CREATE TABLE t(id INTEGER PRIMARY KEY, x)");
  for (int row = 0; row < 1000; ++row) {
    db.run("INSERT INTO t(x) VALUES (" + sample_addend(samples, intervals) + ")");
  }
  if (sum.starts_with("money_")) {  // Its results must stay below 10^13.
    db.run("UPDATE t SET x = typed_mul(x, '1e-20', 1000) WHERE abs(x) > 1e9");
  }
  for (const std::string before : {"0", "1", "4", "200"}) {
    EXPECT_EQ(db.text("SELECT sum(quote(moving) = quote((SELECT " + sum +
                      "(x) FROM (SELECT x FROM t WHERE id BETWEEN w.id - " + before +
                      " AND w.id + 1 ORDER BY id DESC LIMIT 999)))) FROM (SELECT id, " + sum +
                      "(x) OVER (ORDER BY id ROWS BETWEEN " + before +
                      " PRECEDING AND 1 FOLLOWING) AS moving FROM t) w"),
              "1000")
        << sum << ' ' << before;
  }
}

TEST(WindowedSum, EqualsTheSumOfItsFrameInAnyOrder) {
  expect_windows_to_equal_their_frames("typed_sum", false);
  expect_windows_to_equal_their_frames("typed_sum", true);
  expect_windows_to_equal_their_frames("money_sum", false);
  expect_windows_to_equal_their_frames("money_avg", false);
}

}  // namespace
}  // namespace reckon::test

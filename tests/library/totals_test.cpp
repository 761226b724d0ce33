// period_report against the long way round: GROUP BY, joined to a bucket table.
#include <gtest/gtest.h>

#include "support/library.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

// As SQL.
std::string sample_date(Samples& samples) {
  const std::string at =
      "'" + text_of(*datetime_at({samples.between(1'600'000'000, 1'700'000'000)}, 0)) + "'";
  return samples.one_of({at, at, "date(" + at + ")", "julianday(" + at + ")",
                         "to_datetime(" + at + " || '-05:00')", at + " || 'Z'",
                         "strftime('%d.%m.%Y', " + at + ")", "strftime('%Y%m%d', " + at + ")",
                         "typed(" + at + ", 'DATE')"});
}

std::string sample_amount(Samples& samples, int most_fraction) {
  const std::string plain = samples.decimal(7, most_fraction);
  const std::string cents = std::to_string(samples.between(0, 999'999));
  return samples.one_of<std::string>({"'" + plain + "'", "'" + plain + "'", plain, cents,
                                      cents + " / 100.0 * 3", "'($" + cents + ".50)'", "''", "NULL",
                                      most_fraction > 2 ? cents + " / 7.0" : cents});
}

void fill_sale(Database& db, Samples& samples, int most_fraction) {
  db.run("CREATE TABLE sale(at, amount)");
  for (int row = 0; row < 1500; ++row) {
    ASSERT_EQ(db.text("INSERT INTO sale VALUES (" + sample_date(samples) + ", " +
                      sample_amount(samples, most_fraction) + ")"),
              "");
  }
}

std::string the_long_way(const std::string& period, const std::string& cal,
                         const std::string& range) {
  return "SELECT start, stop, label, coalesce(n, 0), quote(coalesce(total, 0.0)) FROM " + period +
         "_buckets(" + range + ", " + cal + ") LEFT JOIN (SELECT CAST(" + period + "_start(at, " +
         cal + ") AS TEXT) AS start, count(to_number(amount)) AS n, money_sum(amount) AS total " +
         "FROM sale GROUP BY 1) USING (start) ORDER BY start";
}

TEST(Totals, EqualGroupByInEverySpellingScaleCalendarAndOrder) {
  Samples samples;
  std::size_t periods_compared = 0;
  for (const int most_fraction : {2, 6, 40}) {
    Database db(library);
    fill_sale(db, samples, most_fraction);
    const auto days_by = [&db](const std::string& order) {
      return db.text("SELECT daily_totals(at, amount) FROM (SELECT * FROM sale ORDER BY " + order +
                     " LIMIT 9999)");
    };
    const std::string days = days_by("rowid");
    EXPECT_EQ(db.text("SELECT json(?1) = ?1", {days}), "1");
    for (const std::string order : {"rowid DESC", "to_date(at)", "amount"}) {
      EXPECT_EQ(days_by(order), days) << order;
    }
    const std::string whole = db.text(
        "SELECT quote(min(to_date(at))) || ', ' || quote(max(to_date(at))) FROM sale WHERE "
        "to_number(amount) IS NOT NULL");
    for (const std::string period : {"year", "quarter", "month", "week"}) {
      for (const std::string cal : {"1", "10", "'starts april 6'", "'starts jan 31'", "'nrf'",
                                    "'iso'", "'5-4-4 ends last sat of sep, extra week in q1'",
                                    "'16-12-12-12 ends sun nearest nov 1'"}) {
        const std::string table =
            "SELECT start, stop, label, count, quote(total) FROM period_report(?1, '" + period +
            "', " + cal;
        const Outcome got = db.run(table + ")", {days});
        EXPECT_EQ(got.text(), db.text(the_long_way(period, cal, whole))) << period << cal;
        const std::string part = "'2022-02-15', " + period + "_end('2024-08-15', " + cal + ")";
        EXPECT_EQ(db.text(table + ", " + part + ")", {days}),
                  db.text(the_long_way(period, cal, part)))
            << period << cal;
        periods_compared += got.rows.size();
      }
    }
  }
  EXPECT_GT(periods_compared, 4000);
}

TEST(Totals, MergeToTheSameTextHoweverTheRowsAreSplit) {
  Samples samples;
  int compared = 0;
  for (const int most_fraction : {2, 6, 40}) {
    Database db(library);
    fill_sale(db, samples, most_fraction);
    const std::string whole = db.text("SELECT daily_totals(at, amount) FROM sale");
    ASSERT_GT(whole.size(), 10'000);
    for (const std::string split : {"rowid", "rowid % 7", "year_label(at)", "typeof(amount)",
                                    "length(amount)", "rowid > 1", "NULL"}) {
      const std::string parts =
          "SELECT rowid AS id, daily_totals(at, amount) AS days FROM sale GROUP BY " + split;
      EXPECT_EQ(db.text("SELECT daily_totals(days) FROM (" + parts + ")"), whole) << split;
      EXPECT_EQ(db.text("SELECT daily_totals(days) FROM (SELECT daily_totals(days) AS days FROM (" +
                        parts + ") GROUP BY -id % 3)"),
                whole)
          << split;
      ++compared;
    }
  }
  EXPECT_EQ(compared, 21);
}

TEST(Totals, CanBeInterruptedAtEveryStep) {
  for (const std::string query :
       {"SELECT daily_totals(start, '1e-30') FROM date_buckets('0000-01-01', '9999-12-31', 'hour')",
        "SELECT sum(trailing_year) FROM period_report('{}', 'day', 1, '0000-01-01', '9999-12-31')",
        R"(SELECT daily_totals(json_object(start, json_array(1, '1')))
           FROM date_buckets('0000-01-01', '9999-12-31', 'day'))",
        "SELECT sum(portion) FROM period_spread(1e6, '0000-01-01', '9999-12-31', 'day')"}) {
    Database db(library);
    const auto interrupt = [](void* handle) {
      sqlite3_interrupt(static_cast<sqlite3*>(handle));
      return 0;
    };
    const std::int64_t held = sqlite3_memory_used();
    sqlite3_progress_handler(db.handle(), 100'000, interrupt, db.handle());
    EXPECT_EQ(db.run(query).status, SQLITE_INTERRUPT);
    EXPECT_LT(sqlite3_memory_used() - held, 10'000);
  }
}

}  // namespace
}  // namespace reckon::test

// The totals tables against the long way round: GROUP BY, joined to a bucket table.
#include <gtest/gtest.h>

#include <algorithm>
#include <regex>
#include <set>
#include <sstream>

#include "support/library.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

// As SQL.
std::string sample_date(Samples& samples) {
  const std::string at =
      "'" + text_of(*datetime_at({samples.between(1'600'000'000, 1'700'000'000)}, 0)) + "'";
  return samples.one_of({at, at, "date(" + at + ")", "julianday(" + at + ")", at + " || '-05:00'",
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
    db.run("CREATE TABLE sale(at, amount)");
    for (int row = 0; row < 1500; ++row) {
      ASSERT_EQ(db.text("INSERT INTO sale VALUES (" + sample_date(samples) + ", " +
                        sample_amount(samples, most_fraction) + ")"),
                "");
    }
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
            "SELECT start, stop, label, count, quote(total) FROM " + period + "_totals(?1, " + cal;
        const Outcome got = db.run(table + ")", {days});
        EXPECT_EQ(got.text(), db.text(the_long_way(period, cal, whole))) << period << cal;
        const std::string part = "'2022-02-15', '2024-08-15'";
        EXPECT_EQ(db.text(table + ", " + part + ")", {days}),
                  db.text(the_long_way(period, cal, part)))
            << period << cal;
        periods_compared += got.rows.size();
      }
    }
  }
  EXPECT_GT(periods_compared, 4000);
}

std::string sorted_rows(Database& db, const std::string& query) {
  std::istringstream text(db.text(query));
  std::multiset<std::string> rows;
  for (std::string row; std::getline(text, row);) {
    rows.insert(row);
  }
  std::string joined;
  for (const std::string& row : rows) {
    joined += row + '\n';
  }
  return joined;
}

class TotalsJoins : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_EQ(db.text(read_file(source_path("tests/library/totals_joins.sql"))), "");
  }

  Database db{library};
};

TEST_F(TotalsJoins, OfEveryKindAndOrderAgreeWithACopy) {
  std::istringstream lines(read_file(source_path("tests/library/totals_joins.txt")));
  int checked = 0;
  for (std::string line; std::getline(lines, line);) {
    std::smatch part;
    if (line.starts_with('#') ||
        !std::regex_match(line, part, std::regex("(.*) JOIN (.*) (ON .*)"))) {
      continue;
    }
    for (const std::string kind : {"INNER", "CROSS", "LEFT", "RIGHT", "FULL"}) {
      for (const auto& [left, right] : {std::pair{1, 2}, std::pair{2, 1}}) {
        const std::string query = "SELECT * FROM " + part.str(left) + ' ' + kind + " JOIN " +
                                  part.str(right) + ' ' + part.str(3);
        const auto rows_with = [&](const std::string& table) {
          return sorted_rows(db, std::regex_replace(query, std::regex("TOTALS"), table));
        };
        const std::string table = "month_totals((SELECT days FROM stored))";
        const std::string wanted = rows_with("kept");
        std::string got = rows_with(table);
        // SQLite 3.40 hands no arguments to the right side of a RIGHT JOIN, unless in a subquery.
        if (kind == "RIGHT" && got.find("an argument is missing") != std::string::npos) {
          got = rows_with("(SELECT * FROM " + table + ")");
        }
        EXPECT_TRUE(got == wanted && wanted.find("ERROR") == std::string::npos) << query << got;
        ++checked;
      }
    }
  }
  EXPECT_GE(checked, 100);
}

TEST_F(TotalsJoins, TakeTheirDaysFromAJoinedTable) {
  for (const auto& [from, copy] : std::initializer_list<std::pair<std::string, std::string>>{
           {"by_group, month_totals(days)", "JOIN"},
           {"month_totals(days), by_group", "JOIN"},
           {"by_group LEFT JOIN month_totals(days)", "LEFT JOIN"}}) {
    const std::string columns = "SELECT id, start, label, count, total FROM ";
    const std::string wanted =
        sorted_rows(db, columns + "by_group " + copy + " kept_by_group USING (id)");
    EXPECT_EQ(sorted_rows(db, columns + from), wanted) << from;
    EXPECT_GT(std::ranges::count(wanted, '\n'), 90);
  }
}

TEST(Totals, CanBeInterruptedInEitherHalf) {
  for (const std::string query :
       {"SELECT daily_totals(start, '1e-30') FROM date_buckets('0000-01-01', '9999-12-31', 'hour')",
        "SELECT sum(total) FROM week_totals('{}', 1, '0000-01-01', '9999-12-31')"}) {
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

// Our tables under filters and in joins, against copies of their rows.
#include <gtest/gtest.h>

#include <algorithm>
#include <regex>
#include <set>
#include <sstream>

#include "support/library.hpp"

namespace reckon::test {
namespace {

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

// Each is a call in which DAYS stands for the first argument.
class Joins : public testing::TestWithParam<const char*> {
 protected:
  void SetUp() override {
    const std::string script = read_file(source_path("tests/library/joined_tables.sql"));
    ASSERT_EQ(
        db.text(std::regex_replace(script, std::regex(R"(TABLE\((.*?)\);)"), over("($1)") + ";")),
        "");
  }

  static std::string over(const std::string& days) {
    std::string call = GetParam();
    return call.replace(call.find("DAYS"), 4, days);
  }

  // The queries call a table's main figure its total.
  static std::string with_own_figure(const std::string& sql) {
    const bool is_spread = std::string_view(GetParam()).starts_with("period_spread");
    return std::regex_replace(sql, std::regex(R"(\btotal\b)"), is_spread ? "portion" : "total");
  }

  Database db{library};
};

INSTANTIATE_TEST_SUITE_P(
    Tables, Joins,
    testing::Values(
        "period_report(DAYS, 'month')", "period_report(DAYS, 'month', NULL, '', '2024-08-10')",
        "period_spread(length(DAYS), '2022-06-15', '2 years', 'month', 'by months', NULL)"),
    [](const auto& call) { return std::to_string(call.index); });

TEST_P(Joins, FiltersLimitsAndOrdersAgreeWithACopy) {
  int rows = 0;
  for (const char* clause :
       {"WHERE start >= '2023-05-01'", "WHERE start > '2023' AND start < '2024-02'",
        "WHERE label = '2023-12'", "WHERE label IN ('2023-02', '2024-01', 'soon')",
        "WHERE start IN (SELECT month FROM sale)",
        "WHERE start = '2023-03-01' OR label = '2023-07' OR start > '2024-02'", "WHERE total > 2",
        "WHERE stop <= '2023-01-01'", "LIMIT 3", "LIMIT 3 OFFSET 9",
        "WHERE start > '2023' LIMIT 2 OFFSET 1", "ORDER BY start DESC",
        "ORDER BY start DESC LIMIT 2", "ORDER BY label DESC LIMIT 1 OFFSET 1",
        "ORDER BY total DESC, start LIMIT 4", "WHERE start < '2024' ORDER BY start, total DESC"}) {
    const std::string tail = with_own_figure(clause);
    const Outcome got = db.run("SELECT * FROM " + over("(SELECT days FROM stored)") + ' ' + tail);
    EXPECT_EQ(got.text(), db.text("SELECT * FROM kept " + tail)) << tail;
    EXPECT_FALSE(got.rows.empty()) << tail;
    rows += static_cast<int>(got.rows.size());
  }
  EXPECT_GT(rows, 100);
}

TEST_P(Joins, OfEveryKindAndOrderAgreeWithACopy) {
  std::istringstream lines(read_file(source_path("tests/library/joined_tables.txt")));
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
                                  part.str(right) + ' ' + with_own_figure(part.str(3));
        const auto rows_with = [&](const std::string& table) {
          return sorted_rows(db, std::regex_replace(query, std::regex("TOTALS"), table));
        };
        const std::string table = over("(SELECT days FROM stored)");
        const std::string wanted = rows_with("kept");
        std::string got = rows_with(table);
        // SQLite 3.40 hands no arguments to the right side of a RIGHT JOIN, unless in a subquery.
        if (kind == "RIGHT" && sqlite3_libversion_number() / 1000 == 3040 &&
            got.find("an argument is missing") != std::string::npos) {
          got = rows_with("(SELECT * FROM " + table + ")");
        }
        EXPECT_TRUE(got == wanted && wanted.find("ERROR") == std::string::npos) << query << got;
        ++checked;
      }
    }
  }
  EXPECT_GE(checked, 110);
}

TEST_P(Joins, TakeTheirArgumentFromAJoinedTable) {
  for (const auto& [from, copy] : std::initializer_list<std::pair<std::string, std::string>>{
           {"by_group, " + over("days") + " t", "JOIN"},
           {over("days") + " t, by_group", "JOIN"},
           {"by_group LEFT JOIN " + over("days") + " t", "LEFT JOIN"}}) {
    const std::string columns = with_own_figure("SELECT id, start, stop, label, total FROM ");
    const std::string wanted =
        sorted_rows(db, columns + "by_group " + copy + " kept_by_group USING (id)");
    EXPECT_EQ(sorted_rows(db, columns + from), wanted) << from;
    EXPECT_GT(std::ranges::count(wanted, '\n'), 90);
  }
}

}  // namespace
}  // namespace reckon::test

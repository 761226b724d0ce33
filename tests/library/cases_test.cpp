#include <gtest/gtest.h>

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <ctime>
#include <map>
#include <set>
#include <sstream>

#include "support/library.hpp"

namespace reckon::test {
namespace {

TEST(SqlCases, AllPass) {
  Database db(library);
  const std::vector<Case> cases = all_cases();
  EXPECT_EQ(cases.size(), 1509);
  EXPECT_EQ(failures_of(db, cases), "");
}

TEST(SqlCases, AllPassInUtf16Databases) {
  for (const std::string encoding : {"UTF-16le", "UTF-16be"}) {
    Database db("");
    db.run("PRAGMA encoding = '" + encoding + "'; CREATE TABLE t(x)");
    ASSERT_EQ(db.load(library).text(), "");
    ASSERT_EQ(db.text("PRAGMA encoding"), encoding);
    EXPECT_EQ(failures_of(db, all_cases()), "");
  }
}

TEST(SqlCases, AllPassInACommaLocaleFarFromUtc) {
  setenv("TZ", "XXX-13:45", 1);
  tzset();
  ASSERT_NE(std::setlocale(LC_ALL, "de_DE.UTF-8"), nullptr) << "CTest builds it and sets LOCPATH";
  Database db(library);
  EXPECT_STREQ(std::localeconv()->decimal_point, ",");
  EXPECT_EQ(db.text("SELECT time('2023-01-01', 'localtime')"), "13:45:00");
  EXPECT_EQ(failures_of(db, all_cases()), "");
  EXPECT_NE(std::setlocale(LC_ALL, "C"), nullptr);
}

TEST(Messages, NameTheFunctionTheValueAndTheCause) {
  Database db(library);
  EXPECT_EQ(db.run("SELECT quarters_sub('2023-02-30', 1)").error,
            "quarters_sub: '2023-02-30' is not a date: February 2023 has 28 days");
  EXPECT_EQ(db.run("SELECT quarters_sub('9999-12-31', -1)").error,
            "quarters_sub: '9999-12-31', -1: the result is out of range: dates run from 0000-01-01 "
            "to 9999-12-31");
  EXPECT_EQ(db.run("SELECT quarter(?1)", {std::string("a\0\xFF", 3)}).error.substr(0, 21),
            R"(quarter: 'a\x00\xFF' )");
  const std::string cut = std::string(59, 'x') + "é";
  EXPECT_TRUE(
      db.run("SELECT quarter(?1)", {cut + "é"}).error.starts_with("quarter: '" + cut + "...' "));
}

TEST(Messages, OnTextInAnotherEncodingSayHowToConvertIt) {
  Database db(library);
  for (const std::string& text :
       {std::string("\xA3 5.00"), std::string("13 M\xE4rz 2023"), std::string("1\0.\0", 4)}) {
    for (const std::string call :
         {"to_decimal(?1)", "to_date(?1)", "typed_sum(?1)", "typed_sub(?1, 1)"}) {
      EXPECT_NE(db.run("SELECT " + call, {text}).error.find("is not UTF-8 text: convert its file"),
                std::string::npos)
          << call;
    }
    EXPECT_EQ(db.text("SELECT try_to_decimal(?1), try_to_date(?1)", {text}), "NULL|NULL");
  }
}

std::set<std::string> registered_names() {
  std::set<std::string> names{"year_buckets", "quarter_buckets", "month_buckets", "week_buckets",
                              "date_buckets"};
  for (const Signature& function : registered_functions()) {
    names.insert(function.name);
  }
  return names;
}

// A later release may add to tests/library/inventory.txt, and never take from it.
TEST(Inventory, IsPinned) {
  std::map<std::string, std::string> arities;
  for (const Signature& function : registered_functions()) {
    arities[function.name] += " " + std::to_string(function.arity);
    constexpr int pure = SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    const std::set<std::string> by_zone_rules{"convert_tz", "to_local", "to_utc", "zone_version"};
    EXPECT_EQ(function.flags & pure,
              by_zone_rules.contains(function.name) ? SQLITE_INNOCUOUS : pure)
        << function.name;
  }
  std::ostringstream listing;
  for (const auto& [name, counts] : arities) {
    listing << name << counts << '\n';
  }
  Database db("");
  db.run(
      "CREATE TABLE earlier AS SELECT name FROM pragma_module_list UNION SELECT name FROM "
      "pragma_collation_list");
  db.load(library);
  listing << db.text(
                 "SELECT 'table ' || name FROM pragma_module_list WHERE name NOT IN earlier AND "
                 "name NOT LIKE 'pragma%' UNION "
                 "SELECT 'collation ' || name FROM pragma_collation_list WHERE name NOT IN earlier "
                 "ORDER BY 1")
          << '\n';
  EXPECT_EQ(listing.str(), read_file(source_path("tests/library/inventory.txt")));
}

// As a whole name, so that try_to_date does not stand in for to_date.
bool calls(const std::string& text, const std::string& name) {
  const std::string openers = " (`\n";
  return std::any_of(openers.begin(), openers.end(), [&](char before) {
    return text.find(before + name + '(') != std::string::npos;
  });
}

TEST(Inventory, IsTestedAndInTheManual) {
  std::string tested;
  for (const Case& one : all_cases()) {
    tested += '\n' + one.expression;
  }
  const std::string manual = read_file(source_path("docs/reference.md"));
  const std::set<std::string> names = registered_names();
  for (const std::string& name : names) {
    EXPECT_TRUE(calls(tested, name)) << name << " has no case in tests/cases";
    EXPECT_TRUE(calls(manual, name)) << name << " has no entry in docs/reference.md";
  }
  EXPECT_EQ(names.size(), 96);
}

}  // namespace
}  // namespace reckon::test

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <cstdlib>
#include <ctime>
#include <filesystem>

#include "support/library.hpp"

namespace reckon::test {
namespace {

class CaseFile : public testing::TestWithParam<std::string> {};

TEST_P(CaseFile, Passes) {
  Database db(library);
  const std::vector<Case> cases = cases_in(GetParam());
  const std::string failures = failures_of(db, cases);
  EXPECT_FALSE(cases.empty());
  EXPECT_TRUE(failures.empty()) << failures;
}

INSTANTIATE_TEST_SUITE_P(Sql, CaseFile, testing::ValuesIn(case_files()),
                         [](const auto& file) { return file.param; });

// Each case has one tab, and nothing else in those files has any. A change may only raise the
// floor.
TEST(SqlCases, AreAllFound) {
  std::ptrdiff_t tabs = 0;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(source_path("tests/cases"))) {
    tabs += std::ranges::count(read_file(file.path()), '\t');
  }
  EXPECT_EQ(std::ssize(all_cases()), tabs);
  EXPECT_GE(tabs, 2430);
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
  const std::string cut = std::string(59, 'x').append("é");
  EXPECT_TRUE(
      db.run("SELECT quarter(?1)", {cut + "é"}).error.starts_with("quarter: '" + cut + "...' "));
}

// This cannot be a SQL case, since those also run in UTF-16 databases.
TEST(Messages, OnTextInAnotherEncodingSayHowToLoadIt) {
  Database db(library);
  for (const std::string& text :
       {std::string("\xA3 100"), std::string("13. M\xE4rz 2023"), std::string("\x97"),
        std::string("2023-07-13 10:00 +0200 (Mitteleurop\xE4ische)"),
        std::string("\xFF\xFE"
                    "5\0",
                    4)}) {
    for (const std::string call :
         {"to_decimal(?1)", "to_date(?1)", "typed_sum(?1)", "typed_sub(?1, 1)", "try_to_date(?1)",
          "try_to_decimal(?1)", "try_to_number(?1)", "daily_totals(?1, NULL, 5)"}) {
      EXPECT_NE(db.run("SELECT " + call, {text}).error.find("not UTF-8 text: load its file"),
                std::string::npos)
          << call;
    }
  }
}

}  // namespace
}  // namespace reckon::test

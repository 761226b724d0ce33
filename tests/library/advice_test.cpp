// An error that recommends a call is only of use if that call succeeds.
#include <gtest/gtest.h>

#include <regex>

#include "support/library.hpp"

namespace reckon::test {
namespace {

// Returns how many calls the message recommends.
int follow_advice(Database& db, const std::string& call, const std::string& text) {
  static const std::regex advice(R"(\w+\((replace\(x, char\(\d+\), '.'\)|x(, '[^']*')?)\))");
  const auto run = [&](const std::string& sql) {
    return db.run("SELECT " + sql + " FROM (SELECT ?1 AS x)", {text});
  };
  const std::string message = run(call).error;
  int followed = 0;
  for (std::sregex_iterator match(message.begin(), message.end(), advice), end; match != end;
       ++match, ++followed) {
    const Outcome outcome = run(match->str());
    EXPECT_TRUE(outcome.status == SQLITE_OK && outcome.text() != "NULL")
        << message << "\nbut " << match->str() << " gives " << outcome.text();
  }
  return followed;
}

TEST(Advice, OnADateNeverLeadsToAnotherError) {
  Database db(library);
  int followed = 0;
  for (const std::string day :
       {"10/01/2019", "10/01/19", "07.13.2023", "7/ 4'23", "13-dic-23", "2023-07-13"}) {
    for (const std::string rest : {"", " 03:46:20", " 03:46:20 PDT", " 03:46 -0700", " +02:00",
                                   "[-4:EDT]", " 3:46 PM Europe/Paris"}) {
      for (const std::string call : {"quarter(x)", "to_date(x, 'wall')"}) {
        const bool is_clear =
            db.run("SELECT " + call + " FROM (SELECT ?1 AS x)", {day + rest}).status == SQLITE_OK;
        const int count = follow_advice(db, call, day + rest);
        EXPECT_EQ(count == 0, is_clear) << call << ' ' << day << rest;
        followed += count;
      }
    }
  }
  EXPECT_GE(followed, 144);
}

TEST(Advice, OnAnythingElseSucceeds) {
  Database db(library);
  for (const auto& [call, text] : std::initializer_list<std::pair<const char*, const char*>>{
           {"to_date(x, 'mdy')", "10/01/2019 03:46:20 PDT"},
           {"to_date(x, 'dmy')", "10/01/2019 +02:00"},
           {"quarter(x)", "4072023"},
           {"quarter(x)", "3152023"},
           {"quarter(x)", "1072023"},
           {"quarter(x)", "2023194"},
           {"quarter(x)", "1706706309"},
           {"to_date(x)", "FY2024-W05"},
           {"quarter_start(x, 10)", "2024-Q1"},
           {"year_start(x, 10)", "2024"},
           {"to_decimal(x)", "$1,234"},
           {"to_decimal(x)", "1,234%"},
           {"to_decimal(x)", "50.00 CR"},
           {"to_decimal(x)", "1,234 DR"},
           {"to_decimal(x, ',')", "1.234 CR"},
           {"to_decimal(x, 'debit')", "1,234 CR"},
           {"to_decimal(x)", "Fr. –.50"},
           {"typed_sub(x, 1)", "5.00 DR"},
           {"typed_sub(x, '01:00:00')", "35:10:00"},
           {"typed_sub(x, '1 day')", "-1 day, 0:00:05"},
           {"interval_total(x, 'minute')", "1:30"}}) {
    EXPECT_GT(follow_advice(db, call, text), 0) << call << ' ' << text;
  }
}

}  // namespace
}  // namespace reckon::test

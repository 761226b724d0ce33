// An error that recommends a call is only of use if that call gives what the clean spelling gives.
#include <gtest/gtest.h>

#include <array>
#include <map>
#include <regex>

#include "support/library.hpp"

namespace reckon::test {
namespace {

Outcome call_on(Database& db, const std::string& call, const std::string& text) {
  return db.run("SELECT " + call + " FROM (SELECT ?1 AS x)", {text});
}

// The calls that its error recommends.
std::vector<std::string> advice_on(Database& db, const std::string& call, const std::string& text) {
  static const std::regex advice(R"(\w+\((replace\(x, char\(\d+\), '.'\)|x(, '[^']*')?)\))");
  const std::string message = call_on(db, call, text).error;
  return {std::sregex_token_iterator(message.begin(), message.end(), advice), {}};
}

struct Day {
  std::string text;
  std::map<std::string, std::string> clean;  // by the order, or by "" where it needs none
};

// What the advised call must give: the same text with a clean day, read with no order.
std::string clean_value(Database& db, const Day& day, const std::string& rest,
                        const std::string& advised) {
  std::smatch order;
  std::regex_search(advised, order, std::regex("dmy|mdy|ymd"));
  const bool is_wall = advised.find("wall") != std::string::npos;
  return call_on(db, is_wall ? "to_datetime(x, 'wall')" : "to_datetime(x)",
                 day.clean.at(order.str()) + rest)
      .text();
}

TEST(Advice, OnADateGivesWhatTheCleanSpellingGives) {
  Database db(library);
  int followed = 0;
  for (const Day& day : std::initializer_list<Day>{
           {"10/01/2019", {{"dmy", "2019-01-10"}, {"mdy", "2019-10-01"}}},
           {"10 01 2019", {{"dmy", "2019-01-10"}, {"mdy", "2019-10-01"}}},
           {"10/01/19", {{"dmy", "2019-01-10"}, {"mdy", "2019-10-01"}, {"ymd", "2010-01-19"}}},
           {"07.13.2023", {{"mdy", "2023-07-13"}}},
           {"7/ 4'23", {{"dmy", "2023-04-07"}, {"mdy", "2023-07-04"}}},
           {"13-dic-23", {{"dmy", "2023-12-13"}, {"ymd", "2013-12-23"}}},
           {"2023-07-13", {{"", "2023-07-13"}}}}) {
    for (const std::string rest : {"", " 03:46:20", "-03:46:20.5", " 03:46:20 PDT", " 23:46 -0700",
                                   " +02:00", "[-4:EDT]", " 3:46 PM Europe/Paris"}) {
      for (const std::string call : {"quarter(x)", "to_date(x, 'wall')"}) {
        const std::string text = day.text + rest;
        const std::vector<std::string> advice = advice_on(db, call, text);
        EXPECT_EQ(advice.empty(), call_on(db, call, text).status == SQLITE_OK) << call << text;
        for (const std::string& advised : advice) {
          const std::string wanted = clean_value(db, day, rest, advised);
          EXPECT_FALSE(wanted.starts_with("ERROR")) << wanted;
          EXPECT_EQ(call_on(db, "to_datetime(" + advised + ")", text).text(), wanted) << advised;
          ++followed;
        }
      }
    }
  }
  EXPECT_GE(followed, 144);
}

TEST(Advice, OnAnythingElseGivesWhatWasMeant) {
  Database db(library);
  // The last column is what each recommended call gives, in order.
  for (const auto& [call, text, wanted] : std::initializer_list<std::array<std::string, 3>>{
           {"to_date(x, 'mdy')", "10/01/2019 03:46:20 PDT", "2019-10-01 03:46:20;"},
           {"to_date(x, 'dmy')", "10/01/2019 +02:00", "2019-01-10;"},
           {"quarter(x)", "4072023", "2023-07-04;"},
           {"quarter(x)", "3152023", "2023-03-15;"},
           {"quarter(x)", "1072023", "2023-07-01;"},
           {"quarter(x)", "2023194", "2023-07-13;"},
           {"quarter(x)", "1706706309", "2024-01-31 13:05:09;"},
           {"quarter(x)", "1Q99", "1999-01-01;"},
           {"to_date(x)", "Jan-24", "2024-01-01;"},
           {"to_date(x, 'dmy')", "24/01", "2024-01-01;"},
           {"to_date(x)", "2023", "2023-01-01 00:00:00;"},
           {"to_date(x)", "FY2024-W05", "2023-10-29;"},
           {"quarter_start(x, 10)", "2024-Q1", "2024-01-01;"},
           {"year_start(x, 10)", "2024", "2024-01-01;"},
           {"to_decimal(x)", "$1,234", "1234;1.234;"},
           {"to_decimal(x)", "'1,234", "1234;1.234;"},
           {"to_decimal(x)", "Rp 31.500", "31500;31.500;"},
           {"to_decimal(x)", "1,234%", "12.34;0.01234;"},
           {"to_decimal(x)", "50.00 CR", "50.00;-50.00;"},
           {"to_decimal(x)", "1,234 DR", "-1234;1.234;"},
           {"to_decimal(x, ',')", "1.234 CR", "1234;-1234;"},
           {"to_decimal(x, 'debit')", "1,234 CR", "-1234;-1.234;"},
           {"to_decimal(x)", "Fr. –.50", "0.50;-0.50;"},
           {"typed_sub(x, 1)", "5.00 DR", "-5.00;5.00;"},
           {"typed_format(x, '0.0\"%\"')", "7.5", "7.5;"},
           {"typed_sub(x, '01:00:00')", "35:10:00", "INTERVAL '1 11:10:00' DAY TO SECOND;"},
           {"typed_sub(x, '1 day')", "-1 day, 0:00:05", "INTERVAL '-0 23:59:55' DAY TO SECOND;"},
           {"interval_total(x, 'minute')", "1:30",
            "INTERVAL '1:30' HOUR TO MINUTE;INTERVAL '1:30' MINUTE TO SECOND;"}}) {
    std::string got;
    for (const std::string& advised : advice_on(db, call, text)) {
      got += call_on(db, advised, text).text() + ';';
    }
    EXPECT_EQ(got, wanted) << call << ' ' << text;
  }
}

}  // namespace
}  // namespace reckon::test

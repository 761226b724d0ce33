// Seeded queries on each table, against the same queries on a stored copy of its rows.
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "support/library.hpp"

namespace reckon::test {
namespace {

using Texts = std::vector<std::string>;

struct Argument {
  std::string column;
  Texts values;  // of which only the first two are never NULL
};

struct Subject {
  std::string name;
  Texts columns;
  std::vector<Argument> arguments;
  std::vector<std::size_t> arities;
  bool shows_default = false;
};

std::vector<Subject> subjects() {
  const Argument days{"\"(days)\"",
                      {R"('{"2023-02-05":[1,"5"],"2024-12-05":[2,"7.5"]}')",
                       R"('{"2023-07-01":[1,"-2"],"2024-01-05":[1,"5"]}')"}};
  const Texts periods{"'half'", "'quarter'", "'year'"};
  const Texts calendars{"'starts oct'", "'calendar'", "'nrf'", "NULL", "NULL"};
  const Texts firsts{"'2023-01-01'", "'2023-05-20'", "NULL"};
  const Texts lasts{"'2024-08-10'", "'2024-03-31'", "NULL"};
  const Texts sure_firsts(firsts.begin(), firsts.end() - 1);
  const Texts sure_lasts(lasts.begin(), lasts.end() - 1);
  return {{"period_report",
           {"start", "stop", "label", "as_of", "count", "total", "closing", "prior_year"},
           {days,
            {"\"(period)\"", periods},
            {"\"(cal)\"", calendars},
            {"\"(first)\"", firsts},
            {"\"(last)\"", lasts}},
           {2, 3, 4, 5}},
          {"period_spread",
           {"start", "stop", "label", "portion", "remaining"},
           {{"\"(amount)\"", {"'100'", "'7.77'", "'100'", "NULL"}},
            {"\"(first)\"", sure_firsts},
            {"\"(last)\"", sure_lasts},
            {"\"(period)\"", periods},
            {"\"(basis)\"", {"'by days'", "'by months'", "NULL"}},
            {"\"(cal)\"", calendars},
            {"\"(scale)\"", {"2", "3", "NULL"}}},
           {4, 5, 6, 7}},
          {"quarter_totals",
           {"start", "stop", "label", "count", "total"},
           {days, {"\"(cal)\"", calendars}, {"\"(first)\"", sure_firsts}, {"\"(last)\"", lasts}},
           {1, 2, 4}},
          {"quarter_buckets",
           {"start", "stop", "label"},
           {{"\"first\"", sure_firsts}, {"\"last\"", sure_lasts}, {"cal", calendars}},
           {2, 3},
           true},
          {"date_buckets",
           {"start", "stop"},
           {{"\"first\"", sure_firsts},
            {"\"last\"", sure_lasts},
            {"step", {"'2 months'", "'45 days'"}},
            {"origin", {"'2020-01-05'", "'2020-01-31'", "NULL"}}},
           {3, 4},
           true}};
}

std::string joined(const Texts& parts, const std::string& between, const std::string& before = "") {
  std::string text;
  for (const std::string& part : parts) {
    text.append(text.empty() ? "" : between).append(before).append(part);
  }
  return text;
}

// The rows of the table t, as a query may ask for them and as plain calls that give the same.
struct Source {
  std::string from;
  Texts terms;
  Texts calls;
};

class Queries : public testing::Test {
 protected:
  std::size_t below(std::size_t limit) { return engine_() % limit; }

  template <class T>
  T one_of(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }

  Source some_source(const Subject& subject) {
    Texts given(one_of(subject.arities));
    for (std::size_t i = 0; i < given.size(); ++i) {
      given[i] = one_of(subject.arguments[i].values);
    }
    const auto call = [&](const Texts& all) {
      return subject.name + "(" + joined(all, ", ") + ")";
    };
    const auto with = [&given](std::size_t index, const std::string& value) {
      Texts all = given;
      all[index] = value;
      return all;
    };
    const std::size_t last = given.size() - 1;
    const auto& [column, values] = subject.arguments[last];
    const Texts both{call(with(last, values[0])), call(with(last, values[1]))};
    const std::string fewer = call({given.begin(), given.end() - 1}) + " AS t";
    const Texts& firsts = subject.arguments[0].values;
    const Texts both_firsts{call(with(0, firsts[0])), call(with(0, firsts[1]))};
    switch (below(subject.shows_default ? 6 : 5)) {
      case 0:
        return {fewer, {"t." + column + " IN (" + values[0] + ", " + values[1] + ")"}, both};
      case 1:
        return {"(SELECT " + firsts[0] + " AS given UNION ALL SELECT " + firsts[1] + "), " +
                    call(with(0, "given")) + " AS t",
                {},
                both_firsts};
      case 2:
        if (std::ranges::count(given, "NULL") == 0) {
          return by_terms_alone(subject, with(0, firsts[0]), firsts[1], both_firsts);
        }
        break;
      case 5:
        if (given.size() == subject.arguments.size()) {
          const std::string is = "t." + column + " IS ";
          return {fewer, {"(" + is + values[0] + " OR " + is + values[1] + ")"}, both};
        }
        break;
      default:
        break;
    }
    return {call(given) + " AS t", {}, {call(given)}};
  }

  // The required arguments stand on each side of an OR, and the others outside it.
  static Source by_terms_alone(const Subject& subject, const Texts& given,
                               const std::string& other_first, const Texts& calls) {
    Texts inside;
    Texts outside;
    for (std::size_t i = 0; i < given.size(); ++i) {
      (i < subject.arities[0] ? inside : outside)
          .push_back("t." + subject.arguments[i].column + " = " + given[i]);
    }
    const std::string one = joined(inside, " AND ");
    inside[0] = "t." + subject.arguments[0].column + " = " + other_first;
    outside.push_back("(" + one + " OR " + joined(inside, " AND ") + ")");
    return {subject.name + " AS t", outside, calls};
  }

  // Most keep most rows, so that many of them together still leave some.
  std::string some_term(const Subject& subject, bool is_narrow) {
    const std::string column = one_of(subject.columns);
    const auto value = [&](const std::string& function) {
      return db.text("SELECT quote(" + function + "(" + column + ")) FROM (SELECT * FROM kept " +
                     "ORDER BY (rowid * " + std::to_string(1 + below(50)) + ") % 11 LIMIT " +
                     (is_narrow ? "1" : "-1") + ")");
    };
    const std::string least = value("min");
    const std::string most = value("max");
    const std::string name = "t." + column;
    if (is_narrow) {
      return one_of<std::string>(
          {name + one_of<std::string>({" = ", " IS ", " >= ", " > ", " <= ", " < "}) + least,
           name + " IN (" + least + ", " + most + ")",
           "(" + name + " = " + least + " OR " + name + " = " + most + ")"});
    }
    return one_of<std::string>({name + " >= " + least, name + " <= " + most, name + " != 'x'",
                                name + " BETWEEN " + least + " AND " + most});
  }

  Texts some_terms(const Subject& subject) {
    Texts terms(one_of<std::size_t>({0, 1, 2, 3, 5, 11, 13, 16, 25, 40}));
    for (std::string& term : terms) {
      const bool is_narrow = below(terms.size()) == 0;
      term = some_term(subject, is_narrow);
      if (is_narrow && below(2) == 0) {
        term.insert(0, "(").append(" OR ").append(some_term(subject, true)).append(")");
      }
    }
    return terms;
  }

  static std::string query(const std::string& columns, const std::string& from, Texts terms) {
    terms.insert(terms.begin(), "1");
    return "SELECT " + columns + " FROM " + from + " WHERE " + joined(terms, " AND ") +
           " ORDER BY " + (columns.starts_with("DISTINCT") ? "1" : columns);
  }

  // It is planned, and its table is never opened.
  void leave_unrun(const Subject& subject) {
    const Source source = some_source(subject);
    const std::string sql = query(one_of(subject.columns), source.from, source.terms);
    sqlite3_stmt* statement = nullptr;
    ASSERT_EQ(sqlite3_prepare_v2(db.handle(), sql.c_str(), -1, &statement, nullptr), SQLITE_OK);
    sqlite3_finalize(statement);
    db.run(below(2) == 0 ? sql + " LIMIT 0" : "");
  }

  void compare(const Subject& subject) {
    const Source source = some_source(subject);
    ASSERT_EQ(db.text("DROP TABLE IF EXISTS kept; CREATE TABLE kept AS " +
                      joined(source.calls, " UNION ALL ", "SELECT * FROM ")),
              "");
    const Texts filter = some_terms(subject);
    Texts terms = filter;
    terms.insert(terms.begin() + static_cast<std::ptrdiff_t>(below(terms.size() + 1)),
                 source.terms.begin(), source.terms.end());
    const auto columns = one_of<std::string>(
        {joined(subject.columns, ", ", "t."), "DISTINCT t.start", "t." + one_of(subject.columns)});
    const std::string wanted = db.text(query(columns, "kept AS t", filter));
    leave_unrun(subject);
    std::string sql = query(columns, source.from, terms);
    std::string got = db.text(sql);
    // SQLite checks a late constraint again, and nothing equals NULL. The advice must then work.
    if (got.find("for a NULL argument: pass ''") != std::string::npos && terms.size() >= 5) {
      for (std::size_t at = 0; (at = sql.find(", NULL")) < sql.find(" WHERE ");) {
        sql.replace(at + 2, 4, "''");
      }
      got = db.text(sql);
      ++advised;
    }
    ASSERT_EQ(got, wanted) << sql;
    ASSERT_EQ(wanted.find("ERROR"), std::string::npos) << sql;
    with_rows += static_cast<int>(!wanted.empty());
  }

  Database db{library};
  int advised = 0;
  int with_rows = 0;

 private:
  std::mt19937_64 engine_{37};
};

TEST_F(Queries, OfAnyShapeAgreeWithACopyWhateverWasPlannedBefore) {
  for (const Subject& subject : subjects()) {
    with_rows = 0;
    for (int i = 0; i < 800; ++i) {
      ASSERT_NO_FATAL_FAILURE(compare(subject));
    }
    EXPECT_GT(with_rows, 400) << subject.name;
  }
  EXPECT_GT(advised, 20);
}

}  // namespace
}  // namespace reckon::test

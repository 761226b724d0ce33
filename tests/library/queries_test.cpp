// Seeded queries on each table, against the same queries on a stored copy of its rows.
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "support/library.hpp"
#include "support/table_calls.hpp"

namespace reckon::test {
namespace {

// The rows of the table t, as a query may ask for them and as plain calls that give the same.
struct Source {
  std::string from;
  Texts terms;
  Texts calls;
  bool may_be_refused = false;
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
    const Call call{subject, given};
    const bool has_null = std::ranges::count(given, "NULL") != 0;
    const bool has_option = subject.is_of_buckets && given.size() == subject.arguments.size();
    switch (below(has_option ? 9 : 5)) {
      case 0:
        return last_by_in(call);
      case 1:
        return first_from_a_table(call);
      case 2:
        return has_null ? plainly(call) : by_terms_alone(call);
      case 3:
      case 4:
        return plainly(call);
      default:
        break;
    }
    // An option that neither = nor IN gives may be an error, but must never be lost.
    Source source = option_by_or(call);
    source.may_be_refused = true;
    return source;
  }

  static Source plainly(const Call& call) { return {call.text() + " AS t", {}, {call.text()}}; }

  static Source last_by_in(const Call& call) {
    const std::size_t last = call.given.size() - 1;
    const auto& [column, values] = call.subject.arguments[last];
    return {call.without_last().text() + " AS t",
            {"t." + column + " IN (" + values[0] + ", " + values[1] + ")"},
            call.with_two_values(last)};
  }

  // SQLite takes a stored table for a million rows, unless it has been analyzed.
  std::string table_of(const std::string& name, const Texts& values) {
    std::string query = joined(values, " AS " + name + " UNION ALL ", "SELECT ") + " AS " + name;
    if (below(3) == 0) {
      return "(" + query + ")";
    }
    const std::string table = name + "_" + std::to_string(++tables_made_ % 4);
    EXPECT_EQ(db.text("DROP TABLE IF EXISTS " + table + "; CREATE TABLE " + table + " AS " + query +
                      (below(2) == 0 ? "; ANALYZE " + table : "")),
              "");
    return table;
  }

  std::string in_either_order(const std::string& a, const std::string& b) {
    return below(2) == 0 ? a + ", " + b : b + ", " + a;
  }

  Source first_from_a_table(const Call& call) {
    const Texts& firsts = call.subject.arguments[0].values;
    return {
        table_of("given", {firsts[0], firsts[1]}) + ", " + call.with(0, "given").text() + " AS t",
        {},
        call.with_two_values(0)};
  }

  // The required arguments stand on each side of an OR, and the others outside it.
  Source by_terms_alone(const Call& call) {
    const Texts& firsts = call.subject.arguments[0].values;
    const bool is_joined = call.subject.is_of_buckets && below(2) == 0;
    const auto side = [&](const std::string& first) {
      Texts terms = call.with(0, first).terms();
      terms.resize(call.subject.arities[0]);
      return joined(terms, " AND ");
    };
    const Texts all = call.terms();
    Texts terms(all.begin() + static_cast<std::ptrdiff_t>(call.subject.arities[0]), all.end());
    terms.push_back("(" + side(is_joined ? "given" : firsts[0]) + " OR " + side(firsts[1]) + ")");
    const std::string table = call.subject.name + " AS t";
    return {is_joined ? in_either_order(table_of("given", {firsts[0]}), table) : table, terms,
            call.with_two_values(0)};
  }

  // One of the option's two values may come from a table, or else the first argument may.
  Source option_by_or(const Call& call) {
    const std::size_t last = call.given.size() - 1;
    const std::string& column = call.subject.arguments[last].column;
    const Texts& values = call.subject.arguments[last].values;
    const auto either = [&](const std::string& value) {
      return "(t." + column + " IS " + value + " OR t." + column +
             one_of<std::string>({" IS ", " = "}) + values[1] + ")";
    };
    const Call rest = call.without_last();
    const Texts calls = call.with_two_values(last);
    switch (below(4)) {
      case 0:
        return {in_either_order(table_of("given", {values[0]}), rest.text() + " AS t"),
                {either("given")},
                calls};
      case 1:
        return {table_of("given", {call.given[0]}) + ", " + rest.with(0, "given").text() + " AS t",
                {either(values[0])},
                calls};
      case 2: {
        Texts terms = rest.terms();
        terms.push_back(either(values[0]));
        return {call.subject.name + " AS t", terms, calls};
      }
      default:
        return {rest.text() + " AS t", {either(values[0])}, calls};
    }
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

  // It is planned, and its table is never opened. It may read an option that it does not give.
  void leave_unrun(const Subject& subject, std::string columns) {
    const Source source = some_source(subject);
    if (subject.is_of_buckets && below(2) == 0) {
      columns += ", t." + subject.arguments.back().column;
    }
    const std::string sql = query(columns, source.from, source.terms);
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
    for (std::size_t left = below(4); left > 0; --left) {
      leave_unrun(subject, below(2) == 0 ? columns : one_of(subject.columns));
    }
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
    if (source.may_be_refused && got.find("is not given by = or IN") != std::string::npos) {
      return;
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
  int tables_made_ = 0;  // of which the last four are kept, for a query and those left unrun
};

TEST_F(Queries, OfAnyShapeAgreeWithACopyWhateverWasPlannedBefore) {
  for (const Subject& subject : subjects()) {
    with_rows = 0;
    for (int i = 0; i < 1000; ++i) {
      ASSERT_NO_FATAL_FAILURE(compare(subject));
    }
    EXPECT_GT(with_rows, 400) << subject.name;
  }
  EXPECT_GT(advised, 20);
}

}  // namespace
}  // namespace reckon::test

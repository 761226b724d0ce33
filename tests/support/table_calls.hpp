// Each kind of table, with values for its arguments, and the ways to write a call of it.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace reckon::test {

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
  bool is_of_buckets = false;
};

inline std::vector<Subject> subjects() {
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

inline std::string joined(const Texts& parts, const std::string& between,
                          const std::string& before = "") {
  std::string text;
  for (const std::string& part : parts) {
    text.append(text.empty() ? "" : between).append(before).append(part);
  }
  return text;
}

struct Call {
  const Subject& subject;
  Texts given;

  [[nodiscard]] std::string text() const { return subject.name + "(" + joined(given, ", ") + ")"; }

  // The same arguments, for a WHERE clause.
  [[nodiscard]] Texts terms() const {
    Texts terms;
    for (std::size_t i = 0; i < given.size(); ++i) {
      terms.push_back("t." + subject.arguments[i].column + " = " + given[i]);
    }
    return terms;
  }

  [[nodiscard]] Call with(std::size_t index, const std::string& value) const {
    Call call = *this;
    call.given[index] = value;
    return call;
  }

  [[nodiscard]] Call without_last() const { return {subject, {given.begin(), given.end() - 1}}; }

  [[nodiscard]] Texts with_two_values(std::size_t index) const {
    const Texts& values = subject.arguments[index].values;
    return {with(index, values[0]).text(), with(index, values[1]).text()};
  }
};

}  // namespace reckon::test

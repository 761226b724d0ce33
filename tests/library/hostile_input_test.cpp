// Every argument of every function, in turn, is given each of a set of hostile values.
#include <gtest/gtest.h>
#include <iconv.h>

#include <algorithm>
#include <map>

#include "support/library.hpp"

namespace reckon::test {
namespace {

using Arguments = std::vector<std::string>;

// By the C library's judgement rather than ours.
bool is_utf8(std::string text) {
  iconv_t converter = iconv_open("UTF-32LE", "UTF-8");
  std::string wide(4 * text.size(), '\0');
  char* in = text.data();
  char* out = wide.data();
  std::size_t in_left = text.size();
  std::size_t out_left = wide.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  return in_left == 0;
}

bool is_table(const std::string& name) {
  static const std::vector<Signature> tables = registered_tables();
  return std::ranges::find(tables, name, &Signature::name) != tables.end();
}

Outcome call(Database& db, const std::string& name, const Arguments& arguments) {
  std::string sql = (is_table(name) ? "SELECT start FROM " : "SELECT ") + name + "(";
  for (const std::string& argument : arguments) {
    sql += (&argument == arguments.data() ? "" : ", ") + argument;
  }
  // SQLite's printf would take longer to make this than all of the calls do.
  static const Arguments parameters{std::string(1'000'000, ' ')};
  return db.run(sql + ") LIMIT 2", parameters);
}

// Arguments with which the call succeeds, found by trying each combination of ordinary values.
Arguments valid_arguments(Database& db, const Signature& function) {
  const Arguments ordinary{"'2023-07-13'", "10",         "'1 day'", "'clamp'", "'week'",  "'dmy'",
                           "'DATE'",       "'.'",        "50",      "'UTC'",   "'first'", "'up'",
                           "'#'",          "'%Y-%m-%d'", "'mo'",    "1",       "733321",  "2307"};
  const std::string day = "'2023-07-13'";
  const std::string days = R"('{"2023-07-13":[1,"1"]}')";
  if (function.name == "daily_totals" && function.arity == 1) {
    return {days};
  }
  if (function.name == "period_report") {
    return {days, "'week'", "10", day, day};
  }
  if (function.name == "period_spread") {
    return {"10", day, day, "'week'", "'by months'", "10", "2"};
  }
  // Any number of arguments is tried as more than a fixed arity may be.
  Arguments arguments(static_cast<std::size_t>(function.arity < 0 ? 9 : function.arity), "10");
  if (function.arity < 0) {
    return arguments;
  }
  const auto is_valid = [&] {
    const Outcome outcome = call(db, function.name, arguments);
    return outcome.status == SQLITE_OK && outcome.text() != "NULL";
  };
  // The search below would come to these only after tens of thousands of calls.
  if (function.arity >= 4) {
    for (const char* last : {"'up'", "10"}) {
      arguments.back() = last;
      if (is_valid()) {
        return arguments;
      }
    }
  }
  for (std::size_t combination = 0; combination < 50'000; ++combination) {
    std::size_t rest = combination;
    for (std::string& argument : arguments) {
      argument = ordinary[rest % ordinary.size()];
      rest /= ordinary.size();
    }
    if (is_valid()) {
      return arguments;
    }
  }
  ADD_FAILURE() << "no valid call of " << function.name;
  return arguments;
}

// Calls `check` with the outcome of each value in each place.
template <class Check>
void try_everywhere(const Arguments& values, Check check) {
  Database db(library);
  std::vector<Signature> functions = registered_functions();
  const std::vector<Signature> tables = registered_tables();
  functions.insert(functions.end(), tables.begin(), tables.end());
  // These take blobs and any name, so import_safety_test.cpp gives them their own.
  std::erase_if(functions, [](const Signature& one) { return one.name.starts_with("import_"); });
  int places = 0;
  for (const Signature& function : functions) {
    const Arguments valid = valid_arguments(db, function);
    for (std::size_t place = 0; place < valid.size(); ++place, ++places) {
      for (const std::string& value : values) {
        Arguments arguments = valid;
        arguments[place] = value;
        SCOPED_TRACE(function.name + " " + testing::PrintToString(arguments));
        check(function, place, value, call(db, function.name, arguments));
      }
    }
  }
  EXPECT_GE(places, 400);
}

void expect_clear_error(const std::string& name, const Outcome& outcome) {
  EXPECT_EQ(outcome.status, SQLITE_ERROR);
  EXPECT_TRUE(outcome.error.starts_with(name + ": ") && outcome.error.size() < 500 &&
              is_utf8(outcome.error))
      << outcome.error;
}

TEST(HostileInput, ThatMeansNothingIsAClearError) {
  const Arguments values{"printf('%.5000c', '1')",
                         "?1",
                         "printf('%.4096c', '(')",
                         "replace(printf('%.2000c', 'x'), 'x', 'é')",
                         "'1e999999999'",
                         "'-1e-999999999'",
                         "'2023-07-13' || char(0)",
                         "'10' || char(0) || '0'",
                         "char(0)",
                         "CAST(x'ff' AS TEXT)",
                         "CAST(x'31e282' AS TEXT)",
                         "CAST(x'eda080c080' AS TEXT)",
                         "'%s%n'",
                         "'{}{}{}{}'",
                         "''''",
                         "'INTERVAL '''",
                         "'DATE ''%n'''",
                         "x''",
                         "x'3130'"};
  try_everywhere(values, [](const Signature& function, std::size_t place, const std::string& value,
                            const Outcome& outcome) {
    const std::string& name = function.name;
    const bool is_utf8 = !value.starts_with("CAST(");
    if (name.starts_with("try_") && place == 0 && is_utf8) {
      EXPECT_EQ(outcome.text(), "NULL");
    } else {
      expect_clear_error(name, outcome);
    }
  });
}

TEST(HostileInput, AtTheExtremesIsAnAnswerOrAClearError) {
  const Arguments values{"9223372036854775807",
                         "-9223372036854775807 - 1",
                         "'9223372036854775807'",
                         "'-9223372036854775808'",
                         "1.7976931348623157e308",
                         "4.9e-324",
                         "9e999",
                         "0",
                         "-1",
                         "'0000-01-01'",
                         "'9999-12-31 23:59:59.999999999'",
                         "'999999999 years'",
                         "'-999999999 days'",
                         "'9223372036854775807 seconds'",
                         "printf('%.1000c', '9')"};
  try_everywhere(values, [](const Signature& function, std::size_t place, const std::string& value,
                            const Outcome& outcome) {
    const std::string& name = function.name;
    const bool is_divisor =
        (name.ends_with("_div") && place == 1) || (name == "typed_share" && place == 3);
    if (outcome.status != SQLITE_OK) {
      expect_clear_error(name, outcome);
    } else if (is_divisor && value == "0") {
      EXPECT_EQ(outcome.text(), "NULL");
    } else if (!name.starts_with("try_")) {
      EXPECT_NE(outcome.text(), "NULL");
    }
  });
}

TEST(HostileInput, ThatIsNullGivesNull) {
  // Where NULL means something else, what it gives in each place. An error keeps money from
  // vanishing.
  const std::map<std::string, Arguments> exceptions{
      {"daily_totals", {"error", "{}"}},
      {"daily_spans", {"error", R"({"2023-07-13":[1,"10"]})", "{}"}},
      {"money_net", {"-10.0", "10.0"}},
      {"money_total", Arguments(9, "80.0")},
      {"period_report", {"2023-07-08", "error", "2023-07-10", "2023-07-08", "2023-07-08"}},
      {"period_spread", {"", "error", "error", "error", "2023-07-08", "2023-07-10", "2023-07-08"}},
  };
  try_everywhere({"NULL"}, [&](const Signature& function, std::size_t place,
                               const std::string& /*value*/, const Outcome& outcome) {
    const std::string& name = function.name;
    if (name == "daily_totals" && function.arity == 1) {
      EXPECT_EQ(outcome.text(), "{}");
    } else if (name == "daily_totals" && function.arity == 3 && place != 0) {
      EXPECT_EQ(outcome.text(), place == 1 ? R"({"opening":"10"})" : R"({"2023-07-13":[1,"10"]})");
    } else if (!exceptions.contains(name)) {
      EXPECT_EQ(outcome.text(), is_table(name) ? "" : "NULL");
    } else if (const std::string& wanted = exceptions.at(name).at(place); wanted == "error") {
      expect_clear_error(name, outcome);
    } else {
      EXPECT_EQ(outcome.text(), wanted);
    }
  });
}

}  // namespace
}  // namespace reckon::test

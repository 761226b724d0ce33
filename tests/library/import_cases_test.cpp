// Runs the model-labelled cases in tests/imports/*.json.
//
// A case has "files", each a "text" with its "encoding" and "options". They are imported in turn
// into the table t, after the SQL in "before". The case then expects the words of an "error" from
// the last of them, or else "columns", "rows" and parts of the "result".
//
// Those of banks.json are for import_bank. They may expect an "opening" balance, and the days and
// "amounts". Or they list all "entries", each a month and day with its amount, or = and a balance.
#include <gtest/gtest.h>
#include <iconv.h>

#include "support/library.hpp"

namespace reckon::test {
namespace {

std::string encoded(std::string text, const std::string& encoding) {
  iconv_t converter = iconv_open(encoding.c_str(), "UTF-8");
  std::string bytes(4 * text.size() + 4, '\0');
  char* in = text.data();
  char* out = bytes.data();
  std::size_t in_left = text.size();
  std::size_t out_left = bytes.size();
  EXPECT_EQ(iconv(converter, &in, &in_left, &out, &out_left), 0) << encoding;
  iconv_close(converter);
  return bytes.substr(0, bytes.size() - out_left);
}

class ImportCase {
 public:
  ImportCase(std::string function, std::string json)
      : function_(std::move(function)), json_(std::move(json)) {}

  void check() {
    SCOPED_TRACE(part("$.why"));
    ASSERT_EQ(has("$.before") ? db_.run(part("$.before")).error : "", "");
    const std::vector<std::string> files = items("$.files");
    for (std::size_t i = 0; i + 1 < files.size(); ++i) {
      ASSERT_EQ(import(i).error, "");
    }
    const std::string before = state();
    const Outcome outcome = import(files.size() - 1);
    if (has("$.error")) {
      EXPECT_TRUE(outcome.error.starts_with(function_ + ": ") &&
                  outcome.error.find(part("$.error")) != std::string::npos)
          << outcome.text();
      EXPECT_EQ(state(), before);
    } else {
      ASSERT_EQ(outcome.error, "");
      check_table(outcome.text());
    }
  }

 private:
  std::string part(const std::string& path) {
    return db_.text("SELECT json_extract(?1, ?2)", {json_, path});
  }

  bool has(const std::string& path) { return part(path) != "NULL"; }

  std::vector<std::string> items(const std::string& path) {
    std::vector<std::string> all;
    for (const auto& row : db_.run("SELECT value FROM json_each(?1, ?2)", {json_, path}).rows) {
      all.push_back(row[0].text);
    }
    return all;
  }

  std::string state() {
    return db_.text("SELECT sql FROM sqlite_master") + db_.text("SELECT * FROM t");
  }

  Outcome import(std::size_t index) {
    const std::string file = "$.files[" + std::to_string(index) + "].";
    std::vector<std::string> arguments = items(file + "options");
    std::string sql = "SELECT " + function_ + "('t', CAST(?1 AS BLOB)";
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      sql += ", ?";
    }
    // An old SQLite ends a JSON string at a NUL, so a case writes its symbol.
    std::string text = part(file + "text");
    for (std::size_t at = 0; (at = text.find("␀")) != std::string::npos;) {
      text.replace(at, 3, 1, '\0');
    }
    arguments.insert(arguments.begin(),
                     encoded(text, has(file + "encoding") ? part(file + "encoding") : "UTF-8"));
    return db_.run(sql + ")", arguments);
  }

  void check_account() {
    if (has("$.amounts")) {
      EXPECT_EQ(
          db_.text("SELECT json_group_array(json_array(day, amount)) FROM t WHERE amount NOT NULL"),
          part("$.amounts"));
    }
    if (has("$.entries")) {
      EXPECT_EQ(db_.text("SELECT group_concat(substr(day, 6) || ' ' || coalesce(amount, '=' || "
                         "balance), ', ') FROM t"),
                part("$.entries"));
    }
    if (has("$.entries") || has("$.opening")) {
      EXPECT_EQ(db_.text("SELECT opening FROM period_report((SELECT daily_totals(day, amount, "
                         "balance) FROM t), 'year') LIMIT 1"),
                has("$.opening") ? part("$.opening") : "0.0");
    }
  }

  void check_table(const std::string& result) {
    ASSERT_TRUE(has("$.columns") || has("$.rows") || has("$.result") || has("$.entries") ||
                has("$.amounts"));
    check_account();
    if (has("$.columns")) {
      EXPECT_EQ(
          db_.text(
              "SELECT group_concat(trim(name || ' ' || type), ', ') FROM pragma_table_info('t')"),
          part("$.columns"));
    }
    for (const auto& row :
         db_.run("SELECT key, value FROM json_each(?1, '$.result')", {json_}).rows) {
      EXPECT_EQ(db_.text("SELECT json_extract(?1, ?2)", {result, "$." + row[0].text}), row[1].text);
    }
    if (has("$.rows")) {
      const std::string cells = db_.text(
          "SELECT group_concat('\"' || replace(name, '\"', '\"\"') || '\"') FROM "
          "pragma_table_info('t')");
      EXPECT_EQ(db_.text("SELECT json_array(" + cells + ") FROM t ORDER BY rowid"),
                db_.text("SELECT (SELECT json_group_array(value) FROM json_each(row.value)) "
                         "FROM json_each(?1, '$.rows') AS row",
                         {json_}));
    }
  }

  std::string function_;
  std::string json_;
  Database db_{library};
};

TEST(ImportCases, Pass) {
  std::size_t count = 0;
  for (const std::string name : {"files", "columns", "tables", "safe_defaults", "banks"}) {
    const std::string cases = read_file(source_path("tests/imports/" + name + ".json"));
    for (const auto& row : Database("").run("SELECT value FROM json_each(?1)", {cases}).rows) {
      ImportCase(name == "banks" ? "import_bank" : "import_csv", row[0].text).check();
      ++count;
    }
  }
  EXPECT_GE(count, 310);
}

}  // namespace
}  // namespace reckon::test

// Puts the same calls to a release and to this build. Every value that the release gave must come
// again, in the same storage class: compare RELEASED_LIBRARY LIBRARY CALLS_OF_EACH
#include <algorithm>
#include <bit>
#include <exception>
#include <iostream>
#include <map>
#include <random>
#include <regex>
#include <set>
#include <stdexcept>

#include "releases/corrections.hpp"
#include "releases/operands.hpp"
#include "support/database.hpp"

namespace reckon::test {
namespace {

constexpr std::size_t fewest_names = 113;
const std::set<std::size_t> any_arity{1, 2, 3, 4, 5, 6, 7};  // whichever its roles have

// The roles of a function's arguments. A call takes one of these lists that has its arity.
const std::vector<std::pair<const char*, std::vector<std::string>>> roles_by_name{
    {"typed_sub|typed_add|typed_sub_type|typed_cmp",
     {"nn", "nn", "nk", "dd", "dd", "di", "id", "dk", "tt", "ti", "ii", "nnx", "ddx"}},
    {"typed_mul", {"nn", "nk", "nnx"}},
    {"typed", {"ny", "dy", "iy", "ty", "ky"}},
    {"typed_type", {"n", "d", "i", "t"}},
    {"typed_div", {"nn", "nns", "nnso"}},
    {"(typed|money)_round", {"n", "ns", "nn", "nso", "nno"}},
    {"typed_share", {"knnns"}},
    {"typed_format", {"np"}},
    {"(typed|money)_avg", {"nnn", "nnk", "nnns"}},
    {"to_local|to_utc|convert_tz", {"dz", "dzq", "dzz"}},
    {"typed_sum", {"nnn", "nnk", "kkk", "iii"}},
    {"money_(add|sub|net)", {"nn", "nk"}},
    {"money_total", {"n", "nn", "nkn", "nnnnn"}},
    {"money_(mul|div)", {"nn", "nk", "nns", "nnso"}},
    {"money_sum", {"nnn", "nnk"}},
    {"daily_totals", {"dndn", "enen", "enek", "jj", "a"}},
    {"import_csv", {"fv", "fv", "ffv"}},
    {"daily_spans", {"nee", "kee", "ndd"}},
    {"period_report", {"jg", "jgc", "jgce", "jgcee"}},
    {"period_spread", {"neeg", "keeg", "kelg", "nelg", "kelgb", "kelgbc", "nelgbcs"}},
    {"interval_total", {"iu"}},
    {"collate", {"nn", "ii", "ni"}},
    {".*to_(decimal|number)", {"n", "ns", "nm", "nsm"}},
    {".*to_date.*", {"d", "dh", "dh", "nh"}},
    {"date_buckets", {"ddi", "ddid"}},
    {".*_buckets", {"dd", "ddc"}},
    {"date_.*", {"di", "did"}},
    {"datediff", {"dd", "ddu", "dduc"}},
    {".*_diff", {"dd", "ddr", "ddc"}},
    {".*_(sub|add)", {"dk", "dkr", "dkc"}},
    {".*_(floor|ceil)", {"d", "dk", "dd", "dkd"}},
    {".*", {"", "d", "dc"}},
};

// An aggregate is given three rows, so these are the numbers of operands that each takes.
const std::map<std::string, std::set<std::size_t>> aggregates{
    {"typed_sum", {3}},    {"money_sum", {3}},          {"typed_avg", {3, 4}},
    {"money_avg", {3, 4}}, {"daily_totals", {1, 2, 4}}, {"daily_spans", {3}},
};

std::string query_for(const std::string& name, std::size_t arity, bool is_table) {
  std::string list;
  for (std::size_t i = 1; i <= arity; ++i) {
    list += (i == 1 ? "?" : ", ?") + std::to_string(i);
  }
  if (name == "import_csv") {
    const std::string first = "import_csv('t', CAST(?1 AS BLOB), ?" + std::to_string(arity) + ")";
    return "SELECT " + first +
           (arity == 2 ? "" : ", import_csv('t', CAST(?2 AS BLOB), ?3, 'mode=merge')");
  }
  if (name == "daily_totals" && arity == 1) {
    return "SELECT daily_totals(value ->> 0, value ->> 1, value ->> 2) FROM json_each(?1)";
  }
  if (name == "daily_totals") {
    return arity == 2
               ? "SELECT daily_totals(column1) FROM (VALUES (?1), (?2), (?1))"
               : "SELECT daily_totals(column1, column2) FROM (VALUES (?1, ?2), (?3, ?4), (?3, ?2))";
  }
  if (name == "daily_spans") {
    return "SELECT daily_spans(column1, column2, ?1) FROM (VALUES (?2, ?3), (?2, NULL), (?3, ''))";
  }
  if (aggregates.contains(name)) {
    const std::string call = name + (arity == 3 ? "(x)" : "(x, ?4)");
    return "WITH t(x) AS (VALUES (?1), (?2), (?3)) SELECT " + call + " FROM t UNION ALL SELECT " +
           call + " OVER (ROWS 1 PRECEDING) FROM t";
  }
  if (name == "collate") {
    return "SELECT ?1 < ?2 COLLATE typed, ?1 = ?2 COLLATE typed";
  }
  if (name.ends_with("_version")) {
    return "SELECT typeof(" + name + "())";
  }
  return is_table ? "SELECT * FROM " + name + "(" + list + ") LIMIT 6"
                  : "SELECT " + name + "(" + list + ")";
}

class Statement {
 public:
  Statement(const Database& db, const std::string& sql) {
    if (sqlite3_prepare_v2(db.handle(), sql.c_str(), -1, &statement_, nullptr) != SQLITE_OK) {
      throw std::runtime_error(sql + ": " + sqlite3_errmsg(db.handle()));
    }
  }
  ~Statement() { sqlite3_finalize(statement_); }
  Statement(const Statement&) = delete;
  Statement& operator=(const Statement&) = delete;

  std::string answer(const std::vector<Operand>& arguments) {
    sqlite3_reset(statement_);
    int place = 0;
    for (const Operand& argument : arguments) {
      ++place;
      std::visit([&](const auto& value) { bind(place, value); }, argument);
    }
    std::string cells;
    int status = SQLITE_OK;
    while ((status = sqlite3_step(statement_)) == SQLITE_ROW) {
      for (int i = 0; i < sqlite3_column_count(statement_); ++i) {
        cells += (cells.empty() ? "" : "|") + cell(i);
      }
    }
    return status == SQLITE_DONE
               ? cells
               : std::string("error ") + sqlite3_errmsg(sqlite3_db_handle(statement_));
  }

 private:
  void bind(int place, std::monostate /*null*/) { sqlite3_bind_null(statement_, place); }
  void bind(int place, std::int64_t value) { sqlite3_bind_int64(statement_, place, value); }
  void bind(int place, double value) { sqlite3_bind_double(statement_, place, value); }
  void bind(int place, const std::string& text) {
    sqlite3_bind_text64(statement_, place, text.data(), text.size(), nullptr, SQLITE_UTF8);
  }
  void bind(int place, const Blob& blob) {
    sqlite3_bind_blob64(statement_, place, blob.bytes.data(), blob.bytes.size(), nullptr);
  }

  std::string cell(int i) {
    const int type = sqlite3_column_type(statement_, i);
    if (type == SQLITE_NULL) {
      return "null";
    }
    if (type == SQLITE_FLOAT) {
      return "real with bits " +
             std::to_string(std::bit_cast<std::uint64_t>(sqlite3_column_double(statement_, i)));
    }
    const std::string text = reinterpret_cast<const char*>(sqlite3_column_text(statement_, i));
    return (type == SQLITE_INTEGER ? "integer " : "text ") + text;
  }

  sqlite3_stmt* statement_ = nullptr;
};

// What an import has left, which is then dropped.
std::string take_table(Database& db) {
  std::string table = Statement(db, "SELECT sql FROM sqlite_master").answer({});
  if (!table.empty()) {
    table += Statement(db, "SELECT * FROM t").answer({});
    db.run("DROP TABLE t");
  }
  return table;
}

class Comparison {
 public:
  Comparison(const char* released, const char* current, std::size_t calls_of_each)
      : released_(released), current_(current), calls_of_each_(calls_of_each) {
    for (const char role : roles) {
      operands_[role] = operands_for(role);
    }
  }

  bool run() {
    const std::map<std::string, std::set<std::size_t>> functions = released_functions();
    for (const auto& [name, arities] : functions) {
      compare_function(name, arities);
    }
    for (const Correction& correction : corrections) {
      const int count = corrected_[correction.kind];
      std::cout << count << " corrected: " << correction.kind << '\n';
      failed_ += static_cast<int>(count == 0);
    }
    std::cout << calls_ << " calls of " << functions.size() << " functions of "
              << released_.text("SELECT reckon_version()") << '\n'
              << same_ << " passed, " << failed_ << " failed\n";
    return failed_ == 0 && functions.size() >= fewest_names &&
           calls_ >= functions.size() * calls_of_each_;
  }

 private:
  std::map<std::string, std::set<std::size_t>> released_functions() {
    const std::string listing = "SELECT name, narg FROM pragma_function_list";
    std::map<std::string, std::set<std::size_t>> functions;
    for (const std::vector<Cell>& row : released_.run(listing).rows) {
      const int arity = std::stoi(row[1].text);
      functions[row[0].text].merge(arity < 0 ? std::set(any_arity)
                                             : std::set{static_cast<std::size_t>(arity)});
    }
    for (const std::vector<Cell>& row : Database("").run(listing).rows) {
      functions.erase(row[0].text);
    }
    for (const auto& [name, operands] : aggregates) {
      functions[name] = operands;
    }
    functions["collate"] = {2};
    const std::string modules = "SELECT name FROM pragma_module_list WHERE name NOT LIKE 'pragma%'";
    for (const std::vector<Cell>& row : released_.run(modules).rows) {
      tables_.insert(row[0].text);
    }
    for (const std::vector<Cell>& row : Database("").run(modules).rows) {
      tables_.erase(row[0].text);
    }
    for (const std::string& table : tables_) {
      if (!std::regex_match(table, std::regex(removed_names))) {
        functions[table] = any_arity;
      }
    }
    return functions;
  }

  void compare_function(const std::string& name, const std::set<std::size_t>& arities) {
    std::vector<std::string> lists =
        std::find_if(roles_by_name.begin(), roles_by_name.end(), [&name](const auto& row) {
          return std::regex_match(name, std::regex(row.first));
        })->second;
    std::erase_if(lists, [&](const std::string& list) { return !arities.contains(list.size()); });
    const std::size_t values_before = same_;
    for (const std::string& list : lists) {
      const std::string query = query_for(name, list.size(), tables_.contains(name));
      Statement released(released_, query);
      Statement current(current_, query);
      for (std::size_t i = 0; i <= calls_of_each_ / lists.size(); ++i, ++calls_) {
        Difference call{name, arguments_for(list)};
        call.released = released.answer(call.arguments);
        call.now = current.answer(call.arguments);
        if (name == "import_csv") {
          call.released += take_table(released_);
          call.now += take_table(current_);
        }
        judge(call);
      }
    }
    if (same_ - values_before < calls_of_each_ / 10) {
      throw std::runtime_error("too few calls of " + name + " gave a value");
    }
  }

  std::vector<Operand> arguments_for(const std::string& list) {
    std::vector<Operand> arguments;
    for (const char role : list) {
      const bool is_misplaced = role != 'a' && engine_() % 16 == 0;
      const auto& pool = operands_[is_misplaced ? roles[engine_() % roles.size()] : role];
      arguments.push_back(pool[engine_() % pool.size()]);
    }
    return arguments;
  }

  void judge(Difference& call) {
    if (call.released.starts_with("error")) {
      return;  // A refusal promises nothing.
    }
    if (call.released == call.now) {
      ++same_;
      return;
    }
    for (const Correction& correction : corrections) {
      if (correction.covers(call)) {
        ++corrected_[correction.kind];
        return;
      }
    }
    if (++failed_ <= 40) {
      std::string query = "SELECT '" + call.function + "'";
      for (std::size_t i = 0; i < call.arguments.size(); ++i) {
        query += ", quote(?" + std::to_string(i + 1) + ")";
      }
      std::cout << Statement(current_, query).answer(call.arguments) << "\n    released "
                << call.released << "\n    now      " << call.now << '\n';
    }
  }

  Database released_;
  Database current_;
  std::size_t calls_of_each_;
  std::set<std::string> tables_;
  std::map<char, std::vector<Operand>> operands_;
  std::mt19937_64 engine_{10};
  std::map<std::string, int> corrected_;
  std::size_t calls_ = 0;
  std::size_t same_ = 0;
  int failed_ = 0;
};

}  // namespace
}  // namespace reckon::test

int main(int count, char** arguments) try {
  return count == 4 &&
                 reckon::test::Comparison(arguments[1], arguments[2], std::stoul(arguments[3]))
                     .run()
             ? 0
             : 1;
} catch (const std::exception& error) {
  std::cout << error.what() << '\n';
  return 1;
}

#include "support/library.hpp"

#include <filesystem>
#include <set>

namespace reckon::test {

std::vector<std::string> case_files() {
  std::set<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(source_path("tests/cases"))) {
    names.insert(file.path().stem());
  }
  return {names.begin(), names.end()};
}

std::vector<Case> cases_in(const std::string& file) {
  return read_cases(source_path("tests/cases/" + file + ".tsv"));
}

std::vector<Case> all_cases() {
  std::vector<Case> cases;
  for (const std::string& file : case_files()) {
    const std::vector<Case> more = cases_in(file);
    cases.insert(cases.end(), more.begin(), more.end());
  }
  return cases;
}

std::vector<Signature> registered_functions() {
  Database db("");
  db.run("CREATE TABLE earlier AS SELECT * FROM pragma_function_list");
  db.load(library);
  const Outcome added = db.run(
      "SELECT name, narg, flags FROM (SELECT * FROM pragma_function_list EXCEPT SELECT * FROM "
      "earlier) ORDER BY 1, 2");
  std::vector<Signature> functions;
  for (const std::vector<Cell>& row : added.rows) {
    functions.push_back({row[0].text, std::stoi(row[1].text), std::stoi(row[2].text)});
  }
  return functions;
}

std::vector<Signature> registered_tables() {
  Database db("");
  db.run("CREATE TABLE earlier AS SELECT name FROM pragma_module_list");
  db.load(library);
  const Outcome added = db.run(
      "SELECT name FROM pragma_module_list WHERE name NOT IN earlier AND name NOT LIKE 'pragma%' "
      "ORDER BY 1");
  std::vector<Signature> tables;
  for (const std::vector<Cell>& row : added.rows) {
    const std::string& name = row[0].text;
    const std::string count =
        "SELECT sum(hidden) FROM pragma_table_xinfo(?1) WHERE name != '(key)'";
    tables.push_back({name, std::stoi(db.text(count, {name}))});
  }
  return tables;
}

}  // namespace reckon::test

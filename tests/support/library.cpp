#include "support/library.hpp"

#include <filesystem>
#include <set>

namespace reckon::test {

std::vector<Case> all_cases() {
  std::vector<Case> cases;
  const std::filesystem::directory_iterator folder(source_path("tests/cases"));
  for (const auto& file : std::set(begin(folder), end(folder))) {
    const std::vector<Case> more = read_cases(file.path());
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

}  // namespace reckon::test

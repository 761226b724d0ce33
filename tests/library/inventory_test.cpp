// Every public name is pinned, has a case and is in the manual.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>
#include <sstream>

#include "support/library.hpp"

namespace reckon::test {
namespace {

std::set<std::string> registered_names() {
  std::set<std::string> names;
  for (const std::vector<Signature>& kind : {registered_functions(), registered_tables()}) {
    for (const Signature& one : kind) {
      names.insert(one.name);
    }
  }
  return names;
}

// A name leaves tests/library/inventory.txt only with a step in docs/upgrading.md.
TEST(Inventory, IsPinned) {
  std::map<std::string, std::string> arities;
  for (const Signature& function : registered_functions()) {
    arities[function.name] += " " + std::to_string(function.arity);
    constexpr int pure = SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    const std::set<std::string> may_change{"convert_tz", "to_local", "to_utc", "zone_version"};
    const int reading = may_change.contains(function.name) ? SQLITE_INNOCUOUS : pure;
    EXPECT_EQ(function.flags & (pure | SQLITE_DIRECTONLY),
              function.name.starts_with("import_") ? SQLITE_DIRECTONLY : reading)
        << function.name;
  }
  std::ostringstream listing;
  for (const auto& [name, counts] : arities) {
    listing << name << counts << '\n';
  }
  Database db("");
  db.run("CREATE TABLE earlier AS SELECT name FROM pragma_collation_list");
  db.load(library);
  listing << db.text(
                 "SELECT 'collation ' || name FROM pragma_collation_list WHERE name NOT IN earlier")
          << '\n';
  for (const Signature& table : registered_tables()) {
    listing << "table " << table.name << '\n';
  }
  EXPECT_EQ(listing.str(), read_file(source_path("tests/library/inventory.txt")));
}

// As a whole name, so that try_to_date does not stand in for to_date.
bool calls(const std::string& text, const std::string& name) {
  const std::string openers = " (`\n";
  return std::any_of(openers.begin(), openers.end(), [&](char before) {
    return text.find(before + name + '(') != std::string::npos;
  });
}

TEST(Inventory, IsFoundByNameInTheFunctionsFolder) {
  std::string source;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(source_path("ext/functions"))) {
    source += file.is_regular_file() ? read_file(file.path()) : "";
  }
  std::set<std::string> names = registered_names();
  names.erase("reckon_version");  // The entry point registers it last, to mark a whole load.
  for (const std::string& name : names) {
    EXPECT_NE(source.find('"' + name + '"'), std::string::npos) << name;
  }
  EXPECT_GE(names.size(), 111);
}

TEST(Inventory, IsTestedAndInTheManual) {
  std::string tested;
  for (const Case& one : all_cases()) {
    tested += '\n' + one.expression;
  }
  const std::string manual =
      read_file(source_path("docs/reference.md")) + read_file(source_path("docs/from-doris.md")) +
      read_file(source_path("docs/from-tdv.md")) + read_file(source_path("docs/importing.md"));
  const std::set<std::string> names = registered_names();
  for (const std::string& name : names) {
    EXPECT_TRUE(calls(tested, name)) << name << " has no case in tests/cases";
    EXPECT_TRUE(calls(manual, name)) << name << " has no entry in the manual";
  }
  EXPECT_GE(names.size(), 112);
}

}  // namespace
}  // namespace reckon::test

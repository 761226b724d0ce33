// Runs SQL cases where GoogleTest is not to be had: run_cases LIBRARY CASE_FILE...
#include <exception>
#include <iostream>

#include "support/cases.hpp"

int main(int count, char** arguments) try {
  using namespace reckon::test;
  Database db(arguments[1]);
  std::size_t ran = 0;
  std::string failures;
  for (int i = 2; i < count; ++i) {
    const std::vector<Case> cases = read_cases(arguments[i]);
    failures += failures_of(db, cases);
    ran += cases.size();
  }
  std::cout << failures << ran << " cases ran on SQLite " << sqlite3_libversion() << '\n';
  return failures.empty() && ran > 900 ? 0 : 1;
} catch (const std::exception& error) {
  std::cout << error.what() << '\n';
  return 1;
}

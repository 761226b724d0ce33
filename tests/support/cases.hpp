// SQL cases kept as data. A line holds an expression, a tab, and what it must give:
//
//   2023-07-01     that text
//   =7  =1.5       that integer, that real
//   NULL
//   ERROR words    an error that starts with a function's name and holds the words of its cause
#pragma once

#include <string>
#include <vector>

#include "support/database.hpp"

namespace reckon::test {

struct Case {
  std::string place;  // the file and the line
  std::string expression;
  std::string wanted;
};

std::vector<Case> read_cases(const std::string& path);

// A report of the cases that fail, which is empty if none does.
std::string failures_of(Database& db, const std::vector<Case>& cases);

}  // namespace reckon::test

// What the tests of the loaded library share.
#pragma once

#include <string>
#include <vector>

#include "support/cases.hpp"
#include "support/database.hpp"

namespace reckon::test {

inline constexpr const char* library = RECKON_LIBRARY;

inline std::string source_path(const std::string& path) { return RECKON_SOURCE_DIR "/" + path; }

// The files in tests/cases, without their endings.
std::vector<std::string> case_files();
std::vector<Case> cases_in(const std::string& file);
std::vector<Case> all_cases();

struct Signature {
  std::string name;
  int arity = 0;
  int flags = 0;
};

// What loading the library adds to pragma_function_list, by name and arity.
std::vector<Signature> registered_functions();

// The tables that loading the library adds. The arity is the most arguments that each takes.
std::vector<Signature> registered_tables();

}  // namespace reckon::test

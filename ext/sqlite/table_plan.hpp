// How our tables answer SQLite's query planner.
#pragma once

#include <cstddef>

#include "functions/definition.hpp"
#include "sqlite/api.hpp"

namespace reckon::sqlite {

enum Column : int { start_column, stop_column, label_column, count_column, total_column };

// The arguments are hidden columns. In a bucket table, the one after the required ones is optional.
struct Signature {
  int first_column;
  std::size_t required;
  bool has_totals = false;
};

// What a scan is given: so many arguments, and then its bounds on `start`.
struct Plan {
  std::size_t arguments = 0;
  bool has_lower = false;
  bool has_upper = false;
  bool is_equality = false;  // one value, which is both bounds
  bool is_runnable = false;

  [[nodiscard]] int number() const;
  static Plan of_number(int number);
};

class Planner {
 public:
  int choose(const Signature& signature, sqlite3_index_info& info);

  // Called when planning is over, so that one statement cannot sway the next.
  void forget() { lacks_option_ = false; }

 private:
  bool lacks_option_ = false;  // whether the last runnable plan had no optional argument
};

}  // namespace reckon::sqlite

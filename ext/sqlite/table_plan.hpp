// How our tables answer SQLite's query planner.
#pragma once

#include <cstddef>

#include "functions/reports/narrowing.hpp"
#include "functions/reports/table.hpp"
#include "sqlite/api.hpp"

namespace reckon::sqlite {

// What a scan is given: so many arguments, and then up to two bounds. A second one is the greatest
// start.
struct Plan {
  std::size_t arguments = 0;
  Bound first_bound = Bound::least_start;
  bool is_runnable = false;

  [[nodiscard]] int number() const;
  static Plan of_number(int number);
};

class Planner {
 public:
  int choose(const TableShape& shape, sqlite3_index_info& info);

  // Called when planning is over, so that one statement cannot sway the next.
  void forget() { lacks_option_ = false; }

 private:
  bool lacks_option_ = false;  // whether the last runnable plan had no optional argument
};

}  // namespace reckon::sqlite

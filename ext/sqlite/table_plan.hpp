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
  unsigned checked_again = 0;  // a bit for each argument that SQLite compares with its column

  [[nodiscard]] int number() const;
  static Plan of_number(int number);
};

// Before 3.47, SQLite asks about each side of an OR without the terms around it. It then asks the
// same two questions, in opposite orders, for `t(a, b) WHERE cal IS 4 OR cal IS 7` and for
// `t WHERE cal = 4 AND (first = a AND last = b OR ...)`, and in both the later must be the cheaper.
// So there, and only for a table that shows a default, the question before has to be remembered.
struct LastQuestion {
  sqlite3_uint64 columns_with_default = 0;  // all that it used, if one was such a default
};

int choose_plan(const TableShape& shape, sqlite3_index_info& info, LastQuestion& last);

}  // namespace reckon::sqlite

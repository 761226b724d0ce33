// How our tables answer SQLite's query planner.
#pragma once

#include <cstdint>

#include "functions/reports/narrowing.hpp"
#include "functions/reports/table.hpp"
#include "sqlite/api.hpp"

namespace reckon::sqlite {

// What a scan is given: so many arguments, and then up to two bounds. A second one is the greatest
// start. SQLite carries this as the plan's number.
struct Plan {
  std::uint8_t arguments = 0;
  Bound first_bound = Bound::least_start;
  bool is_runnable = false;
  std::uint8_t checked_again = 0;  // a bit for each argument that SQLite compares with its column
};

// Before 3.47, SQLite asks about each side of an OR without the terms around it. It then asks the
// same two questions, in opposite orders, for `t(a, b) WHERE cal IS 4 OR cal IS 7` and for
// `t WHERE cal = 4 AND (first = a AND last = b OR ...)`. In both the later must be the cheaper,
// which no fixed costs can give. So there, a scan that reads a default has to be remembered.
struct LastDefault {
  enum class Next : std::uint8_t { nothing, one_option, other };

  sqlite3_uint64 columns = 0;  // all that it used
  Next next = Next::nothing;   // what has been asked about since
};

int choose_plan(const TableShape& shape, sqlite3_index_info& info, LastDefault& last);

}  // namespace reckon::sqlite

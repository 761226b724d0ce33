// How our tables answer SQLite's query planner.
#pragma once

#include <cstdint>

#include "functions/reports/table.hpp"
#include "sqlite/api.hpp"
#include "sqlite/table/narrowing.hpp"

namespace reckon::sqlite {

// What a scan is given: so many arguments, and then up to two bounds. A second one is the greatest
// start. SQLite carries this as the plan's number.
struct Plan {
  std::uint8_t arguments = 0;
  Bound first_bound = Bound::least_start;
  bool is_runnable = false;
  std::uint8_t checked_again = 0;  // a bit for each argument that SQLite compares with its column
};

int choose_plan(const TableShape& shape, sqlite3_index_info& info);

}  // namespace reckon::sqlite

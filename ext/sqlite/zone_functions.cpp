// Between UTC and local time. Governments change the rules, so these are not deterministic, and
// SQLite keeps them out of indexes and generated columns.
#include <string_view>

#include "sqlite/scalar.hpp"
#include "zone/convert.hpp"
#include "zone/database.hpp"

namespace reckon::sqlite {
namespace {

Answer zone_version() { return Written<std::string_view>{zone_release()}; }

}  // namespace

void add_zone_functions(Registry& registry) {
  constexpr int flags = function_flags & ~SQLITE_DETERMINISTIC;
  add_inner_scalar<to_local, 2>(registry, "to_local", flags);
  add_inner_scalar<to_utc, 2, 3>(registry, "to_utc", flags);
  add_inner_scalar<convert_tz, 3>(registry, "convert_tz", flags);
  add_inner_scalar<zone_version, 0>(registry, "zone_version", flags);
}

}  // namespace reckon::sqlite

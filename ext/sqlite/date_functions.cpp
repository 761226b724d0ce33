#include "functions/differences.hpp"
#include "functions/floors.hpp"
#include "functions/periods.hpp"
#include "functions/shifts.hpp"
#include "functions/zones.hpp"
#include "sqlite/adapter.hpp"

namespace reckon::sqlite {

void add_date_functions(Registry& registry) {
  Adapter add{registry};
  functions::list_shifts(add);
  functions::list_differences(add);
  functions::list_floors(add);
  functions::list_periods(add);
  functions::list_zones(add);
}

}  // namespace reckon::sqlite

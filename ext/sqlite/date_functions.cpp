#include "functions/dates/conversions.hpp"
#include "functions/dates/differences.hpp"
#include "functions/dates/floors.hpp"
#include "functions/dates/periods.hpp"
#include "functions/dates/shifts.hpp"
#include "functions/dates/zones.hpp"
#include "sqlite/adapter.hpp"

namespace reckon::sqlite {

void add_date_functions(Registry& registry) {
  Adapter add{registry};
  functions::list_shifts(add);
  functions::list_differences(add);
  functions::list_floors(add);
  functions::list_periods(add);
  functions::list_zones(add);
  functions::list_date_conversions(add);
}

}  // namespace reckon::sqlite

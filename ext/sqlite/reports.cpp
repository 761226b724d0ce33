#include "functions/reports/reports.hpp"

#include "sqlite/adapter.hpp"

namespace reckon::sqlite {

void add_reports(Registry& registry) {
  Adapter add{registry};
  functions::list_reports(add);
}

}  // namespace reckon::sqlite

#include "functions/dates/zone_parameters.hpp"

#include "functions/keywords.hpp"
#include "read/time/zone.hpp"

namespace reckon {

Result<Zone> Parameter<Zone>::read(const Value& value) {
  return value.as<String>() != nullptr ? read_cell(value, read_zone) : read_zone("");
}

Result<ClockRule> Parameter<ClockRule>::read(const Value& value) {
  return find_keyword<ClockRule>(
      value,
      {{"error", ClockRule::error},
       {"earlier", ClockRule::earlier},
       {"later", ClockRule::later},
       {"compatible", ClockRule::compatible},
       {"first", ClockRule::first}},
      invalid("is not a rule for skipped and repeated times: use 'error', "
              "'earlier', 'later', 'compatible' or 'first'"));
}

}  // namespace reckon

// The reader of an ISO 8601 duration, after its P.
//
//   iso = { number ( Y | M | W | D ) } [ 'T' { number ( H | M | S ) } ]
#pragma once

#include "base/result.hpp"
#include "date/interval.hpp"
#include "read/scanner.hpp"

namespace reckon {

Result<Interval> read_iso_duration(Scanner in);

}  // namespace reckon

// The reader of intervals that are written as numbers of units.
//
//   phrase = term { [ ',' ] term }
//   term   = [ sign ] number unit           with a long unit or a short one: '3 days', '1h30m'
//   iso    = { number ( Y | M | W | D ) } [ 'T' { number ( H | M | S ) } ]
//   clock  = [ sign ] [ D '.' ] H ':' MM ':' SS [ fraction ]
//
// A sign belongs to the number after it, and to short terms that touch it. Only day-time units take
// a fraction. Months and days do not mix, unless all the terms of one family are zero.
#pragma once

#include "base/result.hpp"
#include "date/interval.hpp"
#include "read/scanner.hpp"

namespace reckon {

// A phrase may end with a clock, or be one, only where a time of day cannot be meant.
enum class Clocks : bool { refused, read };

Result<Interval> read_phrase(Scanner in, Clocks clocks);

// What follows the P.
Result<Interval> read_iso_duration(Scanner in);

}  // namespace reckon

// The reader of intervals that are written as numbers of units.
//
//   phrase = term { [ ',' ] term }
//   term   = [ sign ] number unit           with a long unit or a short one: '3 days', '1h30m'
//   clock  = [ sign ] [ D '.' ] H ':' MM ':' SS [ fraction ]
//
// A sign belongs to the number after it, and to short terms that touch it.
#pragma once

#include "base/result.hpp"
#include "date/interval.hpp"
#include "read/scanner.hpp"

namespace reckon {

// A phrase may end with a clock, or be one, only where a time of day cannot be meant.
enum class Clocks : bool { refused, read };

Result<Interval> read_phrase(Scanner in, Clocks clocks);

}  // namespace reckon

// The reader of intervals. phrase.hpp and iso_duration.hpp have the grammars of phrase and iso.
//
//   interval  = 'INTERVAL' [ sign ] "'" fields "'" qualifier
//             | [ 'INTERVAL' ] phrase  |  'INTERVAL' "'" phrase "'"
//             | [ sign ] 'P' iso
//   qualifier = field [ '(' precision [ ',' precision ] ')' ] [ 'TO' field [ '(' precision ')' ] ]
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/interval.hpp"
#include "read/interval/phrase.hpp"
#include "read/scanner.hpp"

namespace reckon {

Result<Interval> read_interval(std::string_view text, Clocks clocks = Clocks::read);

// Its short cut for what subtraction prints, DAY or DAY TO SECOND. It has no errors of its own.
bool read_printed_interval(std::string_view text, Interval& interval);

// What stands between a literal's quotes: '-1 02:30' for DAY TO MINUTE.
Result<Interval> read_interval_fields(std::string_view text, const IntervalType& type);

Result<IntervalType> take_interval_type(Scanner& in);

}  // namespace reckon

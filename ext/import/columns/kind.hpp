// What a column holds, by its evidence and by what is wanted of it.
//
// It holds dates, or else amounts, if at least half of its filled cells do. It stays text where a
// date is in doubt or has a zone, and where a number would lose something.
#pragma once

#include "import/columns/evidence.hpp"

namespace reckon::importer {

// Whether its cells are dates, however they are stored. Two-digit years count only if one is near
// an entry's year, which keeps out the sort code 30-12-34. `entries` is null if none is dated.
bool has_days(const Evidence& column, const Evidence* entries);

Holds holds_of(const Evidence& column, const Evidence* entries, Wanted wanted);

// Fails if a column that the table declares for amounts would change a code or drop a currency.
Status check_amounts_fit(const AmountEvidence& amounts, const Column& column, Refusal& refuse);

}  // namespace reckon::importer

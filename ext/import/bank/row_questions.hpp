// The questions about which rows are this account's entries.
#pragma once

#include "import/bank/audit.hpp"

namespace reckon::importer {

// Whether that column says which currency each entry is in.
bool is_of_currencies(const BankFile& file, const Findings& findings, std::size_t column);

// Fails for several currencies, and for rows that may not be booked.
Status check_currencies_and_states(const BankFile& file, const Findings& findings, Refusal& refuse);

// Fails for those unless every entry has a balance that fits. It also fails for a first or last
// entry that may be a balance or a total, and for a total that the entries do not reach.
Status check_rows(const BankFile& file, const Reading& reading, const Findings& findings,
                  Refusal& refuse);

}  // namespace reckon::importer

// Finds the reading by which a file's rows are an account's entries, or else asks.
#pragma once

#include "import/bank/audit.hpp"

namespace reckon::importer {

// The findings are those of the reading that it gives.
Result<Reading> settle_reading(const BankFile& file, const Options& options, Findings& findings,
                               Refusal& refuse);

// The options that would state it, each with a NUL after it.
void write_read_as(GrowingText& out, const BankFile& file, const Reading& reading,
                   const Findings& findings);

}  // namespace reckon::importer

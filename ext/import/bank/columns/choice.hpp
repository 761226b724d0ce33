// Chooses the columns of the amount and the balance. A running balance proves them, or else the
// options or the headings must name them. What is left in doubt is a question.
#pragma once

#include "import/bank/bank_file.hpp"
#include "import/bank/columns/reading.hpp"

namespace reckon::importer {

// It has no day yet.
Result<Reading> choose_amount_and_balance(const BankFile& file, Refusal& refuse);

// Gives the reading that day. Those of its columns that import_csv would leave as text then need an
// order or a decimal mark after all.
Status settle_spellings(const BankFile& file, const Options& options, std::size_t day,
                        Reading& reading, Refusal& refuse);

}  // namespace reckon::importer

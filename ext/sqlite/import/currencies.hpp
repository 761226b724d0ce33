// One table of entries is in one currency.
#pragma once

#include "import/bank/bank_records.hpp"
#include "sqlite/import/target.hpp"

namespace reckon::sqlite {

// Fails if a column of currencies that the table has would gain a second value.
Status check_currencies(Connection& connection, const Target& target,
                        const importer::BankRecords& records);

}  // namespace reckon::sqlite

// The decimal mark of each column of amounts.
//
// It is the one that fits every amount in the column, or else the caller's, or else the one that
// all the columns of amounts prove, which a possible time such as 10.30 does not. Failing those, in
// a file parted by commas, a column with no point has commas that group thousands. Anything else is
// an error, so 1.200 is never 1.2 by default.
#pragma once

#include <span>
#include <string_view>

#include "import/columns/evidence.hpp"

namespace reckon::importer {

Status settle_marks(std::span<Column> columns, std::span<const Evidence> evidence,
                    DecimalMark stated, std::string_view separator, Refusal& refuse);

}  // namespace reckon::importer

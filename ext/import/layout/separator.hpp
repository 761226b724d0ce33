// What parts a file's cells.
//
// The caller may say, and so may a first line `sep=;`. Otherwise it is the tab, semicolon, bar or
// comma that scores most over the rows of one width: 1 for a row, 3 for each date in it and 1 for
// each amount.
#pragma once

#include <span>
#include <string_view>

#include "import/text/rows.hpp"

namespace reckon::importer {

// The file's rows under that separator, without the line that names it.
Result<Rows> find_rows(std::string_view text, const Options& options, std::span<Cell> buffer,
                       const Heap& heap);

}  // namespace reckon::importer

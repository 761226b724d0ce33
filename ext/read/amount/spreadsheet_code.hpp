// Text around a pattern's digits is printed as it stands. These few pieces can only be a
// spreadsheet's code, and would print something that their author did not mean.
#pragma once

#include <string_view>

#include "base/result.hpp"

namespace reckon {

// The failure shows our way to write it.
Status refuse_spreadsheet_code(std::string_view pattern);

// Of the text around digits that end with dividing commas, as in #,##0,"K".
Status refuse_quoted_unit(std::string_view before, std::string_view behind);

}  // namespace reckon

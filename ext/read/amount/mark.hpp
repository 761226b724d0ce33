// The reader of the option that says how to read an amount.
//
//   mark = [ '.' | ',' ] [ 'credit' | 'debit' ]       with at least one of them
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "read/amount/amount.hpp"

namespace reckon {

Result<AmountHints> read_mark(std::string_view text);

}  // namespace reckon

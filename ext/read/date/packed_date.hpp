// Dates whose fields are packed into a whole number.
//
//   2023194 as 'yyyyddd' is 2023-07-13, and 4072023 in the order 'dmy' is 2023-07-04
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "read/date/written_date.hpp"

namespace reckon {

// The layout is yyyymmdd, yyyymm, yyyyddd or yyyy.
Result<Date> unpacked_date(int number, std::string_view layout);

// The fields of eight digits, which are YYYYMMDD unless only the stated order makes a date of them.
WrittenDate fields_of_eight_digits(int number, FieldOrder order);

// Eight digits, or seven if a spreadsheet dropped the leading zero and they still make a date.
// Anything else is unrecognised.
Result<Date> date_in_order(int number, FieldOrder order);

// The `how` under which seven digits are a date of 1900 to 2099, or null.
const char* likely_packing(int number);

}  // namespace reckon

// Recognises the type of plain text from the text itself.
//
//   '10' is a STRING, '10.50' a DECIMAL(38,2), '2023-07-13' a DATE and '1 quarter' an INTERVAL
//   MONTH
#pragma once

#include "base/result.hpp"
#include "typed/value.hpp"

namespace reckon {

// Numbers and declared values come back as they are.
Result<Value> recognise(const Value& value);

// A STRING, read as whatever an operand of that kind needs beside it. Other values are unchanged.
Result<Value> read_beside(const Value& value, Kind other);

}  // namespace reckon

// COLLATE typed. Indexes store this order, so it is total, never fails and must never change:
//
//   1. plain decimal text, -?digits[.digits], of any length, by value
//   2. year-month intervals, spelled exactly as we print them, by value
//   3. day-time intervals, likewise
//   4. all other text, by its UTF-8 bytes
//
// Texts of the same value, such as 1.0 and 1.00, are equal.
#pragma once

#include <string_view>

namespace reckon {

// Negative, zero or positive.
int collate(std::string_view a, std::string_view b);

}  // namespace reckon

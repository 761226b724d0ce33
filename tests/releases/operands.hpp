// Seeded operands of every type and spelling, made without the code under test.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace reckon::test {

struct Blob {
  std::string bytes;
};

using Operand = std::variant<std::monostate, std::int64_t, double, std::string, Blob>;

// A role is a letter: d a date, n a number, i an interval, t a time of day, k a count, c a
// calendar, h a `how`, m a mark, s a scale, r a month-end rule, u a unit, y a type, x max_digits,
// o a rounding, p a pattern, z a zone, q a rule for skipped and repeated times, j the JSON of
// daily_totals, e a date or a label near the days in that, g the period of a table, l a later
// day or a term, b a basis, a an account's rows as JSON, f a file, v an option of an import.
inline constexpr std::string_view roles = "dnitkchmsruyxopzqjeglbafv";

// Most are valid, and the rest are padded, declared, damaged or empty.
std::vector<Operand> operands_for(char role);

}  // namespace reckon::test

// Decides which day three written fields mean, and refuses to when they could mean two.
#pragma once

#include <cstdint>

#include "base/result.hpp"
#include "date/civil.hpp"

namespace reckon {

// The order of the fields, for text that does not start with a four-digit year.
enum class FieldOrder : std::uint8_t { unstated, dmy, mdy, ymd };

struct WrittenField {
  int value = 0;
  int digits = 0;  // 0 for the name of a month

  [[nodiscard]] bool is_name() const { return digits == 0; }
};

struct WrittenDate {
  WrittenField first;
  WrittenField second;
  WrittenField third;
  bool dotted = false;  // 13.07.2023, which is day first wherever it is used
};

// Year first, with four digits. The fields have yet to be checked.
inline WrittenDate written_in_full(Date date) {
  return {{date.year, 4}, {date.month, 2}, {date.day, 2}};
}

Result<Date> resolve(const WrittenDate& written, FieldOrder order);

// The error for text that has no date's shape.
Error not_a_date();

}  // namespace reckon

// Decides which day three written fields mean, and refuses to when they could mean two.
#pragma once

#include <array>
#include <cstdint>

#include "base/result.hpp"
#include "date/civil.hpp"

namespace reckon {

// The order of the fields, for text that does not start with a four-digit year.
enum class FieldOrder : std::uint8_t { unstated, dmy, mdy, ymd };

inline constexpr std::array every_order{FieldOrder::dmy, FieldOrder::mdy, FieldOrder::ymd};

constexpr const char* name_of(FieldOrder order) {
  if (order == FieldOrder::dmy) {
    return "dmy";
  }
  return order == FieldOrder::mdy ? "mdy" : "ymd";
}

// The order of a month and a two-digit year that have no day.
enum class MonthOrder : std::uint8_t { unstated, my, ym };

// What the caller knows that the text does not say.
struct DateHints {
  FieldOrder order = FieldOrder::unstated;
  bool wall_clock = false;  // keep the time as written, rather than convert it to UTC
  MonthOrder month_order = MonthOrder::unstated;
};

// As `how` spells them, in quotes: 'dmy wall'.
Writer& operator<<(Writer& out, DateHints hints);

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

// 00 to 69 are 20xx.
constexpr int year_of_two_digits(int year) { return year + (year < 70 ? 2000 : 1900); }

// What else the text holds. Advice must serve all of it at once, and lose none.
struct RestOfText {
  bool needs_wall = false;
  bool has_time = false;
};

Result<Date> resolve(const WrittenDate& written, FieldOrder order, RestOfText rest = {});

Result<Date> ordinal_date(int year, int day);

// The error for text that has no date's shape.
Error not_a_date();

}  // namespace reckon

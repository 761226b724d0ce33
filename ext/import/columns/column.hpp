// What is decided about one column of a file.
#pragma once

#include <cstdint>
#include <string_view>

#include "read/amount/amount.hpp"
#include "read/date/written_date.hpp"

namespace reckon::importer {

// What the table, or the caller's text=, wants of a column.
enum class Wanted : std::uint8_t {
  anything,
  text,
  text_or_dates,  // A STRICT table has no type for dates, so dates= speaks for its TEXT.
  dates,
  amounts
};

enum class Holds : std::uint8_t {
  nothing,
  text,
  dates,
  timestamps,
  reals,
  integers,  // and reals for the rest, if the table wants amounts
};

struct Column {
  std::string_view name;
  // It differs if the table has that name for a column of its own.
  std::string_view stored_name{};
  bool is_stated_text = false;  // by text=
  Wanted wanted = Wanted::anything;
  bool keeps_integers = false;  // The table has it, with a type that changes no 64-bit integer.
  Holds holds = Holds::text;
  bool has_days = false;  // Its cells are dates, even if they are stored as they are written.
  std::size_t dates = 0;  // how many of them
  FieldOrder order = FieldOrder::unstated;
  FieldOrder stated_order = FieldOrder::unstated;  // by the caller
  DecimalMark mark = DecimalMark::point;

  [[nodiscard]] bool takes_dates() const {
    return holds == Holds::dates || holds == Holds::timestamps;
  }
  [[nodiscard]] bool takes_amounts() const {
    return holds == Holds::reals || holds == Holds::integers;
  }
};

// A column of a table that exists.
struct Declared {
  std::string_view name;
  std::string_view type;
  bool is_strict = false;  // of its table
  bool is_not_null = false;
  bool has_default = false;
};

}  // namespace reckon::importer

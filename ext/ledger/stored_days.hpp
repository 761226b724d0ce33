// The JSON of daily_totals, written and read. People store it, so it never changes. Version 2
// is version 1 with an opening balance.
//
//   days  = '{' [ ( start | day ) { ',' day } ] '}'
//   start = '"opening"' ':' '"' total '"'
//   day   = '"' YYYY-MM-DD '"' ':' '[' count ',' '"' total '"' ']'
//   total = [ '-' ] digits [ '.' digits ]
//
// JSON's white space may stand between the parts. A count is above zero, and each day is later than
// the one before.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "date/civil.hpp"
#include "decimal/number.hpp"
#include "ledger/day_table.hpp"
#include "read/scanner.hpp"

namespace reckon {

// The table is sorted.
Result<HeapText> write_days(const std::optional<Number>& opening, const DayTable& days,
                            const Heap& heap);

// No more can be read from the text, however it is damaged.
std::size_t most_days_in(std::string_view json);

class DayReader {
 public:
  explicit DayReader(std::string_view text) : start_(text), in_(text) {}

  // Comes first, and gives nothing for version 1.
  Result<std::optional<Number>> opening(DecimalBuffer& buffer);

  // Nothing once the whole text has been read.
  Result<std::optional<DayTotal>> next(DecimalBuffer& buffer);

 private:
  void skip_space();
  bool take_mark(char mark);
  Status expect(char mark);
  Result<Date> take_date();
  Result<std::int64_t> take_count();
  Result<Number> take_total(DecimalBuffer& buffer);
  template <class More = const char*>
  [[nodiscard]] Error needs(const char* what, More more = "") const;

  Scanner start_;
  Scanner in_;
  bool has_member_ = false;
  std::optional<Date> last_;
};

}  // namespace reckon

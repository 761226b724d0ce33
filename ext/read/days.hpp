// The reader of the JSON that daily_totals writes. People store it, so it never changes.
//
//   days  = '{' [ day { ',' day } ] '}'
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
#include "read/scanner.hpp"

namespace reckon {

struct WrittenDay {
  Date date;
  std::int64_t count = 0;
  Number total;
};

// No day takes fewer bytes, with the comma or the brace before it.
inline constexpr std::size_t shortest_written_day =
    std::string_view(R"(,"2023-07-13":[1,"0"])").size();

class DayReader {
 public:
  explicit DayReader(std::string_view text) : start_(text), in_(text) {}

  // Nothing once the whole text has been read.
  Result<std::optional<WrittenDay>> next(DecimalBuffer& buffer);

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
  std::optional<Date> last_;
};

}  // namespace reckon

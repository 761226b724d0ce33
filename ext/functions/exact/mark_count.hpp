// A total is refused if its amounts disagree about the decimal mark, as 1.234 and 12,50 do.
#pragma once

#include <cstdint>

#include "base/result.hpp"
#include "read/amount/amount.hpp"

namespace reckon::functions {

// Of so many amounts with each of those two spellings.
inline Status check_marks(std::int64_t points_or_groups, std::int64_t commas,
                          const char* whole = "column") {
  if (points_or_groups == 0 || commas == 0) {
    return success;
  }
  return ambiguous(
             "the {} is ambiguous: some amounts show that the comma is the decimal mark, so "
             "in one like 1.234 the point may group thousands; read them all with to_decimal(x, "
             "',')",
             whole)
      .about(Error::whole_call);
}

// It is empty when its memory is zeroed.
class MarkCount {
 public:
  void add(Spelling spelling, int weight) {
    if (spelling == Spelling::point_or_group) {
      points_or_groups_ += weight;
    } else if (spelling == Spelling::comma_is_mark) {
      commas_ += weight;
    }
  }

  [[nodiscard]] Status check(const char* whole = "column") const {
    return check_marks(points_or_groups_, commas_, whole);
  }

 private:
  std::int64_t points_or_groups_;
  std::int64_t commas_;
};

}  // namespace reckon::functions

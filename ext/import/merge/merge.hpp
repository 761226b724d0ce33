// Which of a file's entries a table lacks. A row that stands n times in the file and m times in the
// table is added n - m times.
//
// The file covers the days of its fullest column of dates, and there the two must agree. Say that
// it runs from the 10th to the 20th, and the table has a row that the file lacks:
//
//   on the 15th   an error, since the bank has changed or dropped that row
//   on the 10th   an error only if the file adds a row on the 10th, as it may start in mid-day
//
// A row with no date is a repeat only if the table has a row on one of those days.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "import/columns/date_cache.hpp"
#include "import/merge/row_set.hpp"
#include "import/records.hpp"
#include "import/refusal.hpp"

namespace reckon::importer {

// The file's days in one of its columns.
struct Span {
  std::size_t column = 0;
  Date first{9999, 12, 31};
  Date last{0, 1, 1};

  void add(Date day) {
    first = std::min(first, day);
    last = std::max(last, day);
  }
};

class Merge {
 public:
  Merge(Records& records, const Heap& heap, Refusal& refuse);

  // Must come first. It leaves the records at their start.
  Status read_records();

  // Only the rows with NULL or one of these days in that column need be given to `meet`. It is null
  // if all must be.
  [[nodiscard]] const Span* narrowest() const;

  // Takes a row of the table, in the records' key columns.
  Status meet(std::span<const Stored> row);

  // Comes after the table's last row.
  Status check_agreement(const char* more_advice);

  [[nodiscard]] std::size_t repeated_count() const { return repeated_count_; }

  // Whether the table has that record already. Records count from 0.
  [[nodiscard]] bool is_repeated(std::size_t entry) const {
    return repeated_count_ != 0 && entries_[entry] == repeated;
  }

 private:
  static constexpr std::uint32_t repeated = UINT32_MAX;

  // Of one of the file's different rows.
  struct Count {
    std::uint32_t in_file = 0;
    std::uint32_t in_table = 0;  // no more than in the file
    int day = no_day;
    bool must_agree = true;
  };
  static constexpr int no_day = INT32_MIN;

  enum Place : std::uint8_t { inside, first_day, last_day };

  [[nodiscard]] std::optional<Date> day_of(std::span<const Stored> row);
  [[nodiscard]] Place place_of(int day) const;

  Records& records_;
  DateCache dates_;
  Refusal& refuse_;
  RowSet rows_;
  List<Count> counts_;           // by a row's number
  List<std::uint32_t> entries_;  // each one's row's number
  std::optional<Span> span_;     // of the records that must agree
  Span widest_;                  // of them all
  std::size_t repeated_count_ = 0;
  bool has_unread_day_ = false;
  bool overlaps_ = false;
  std::array<TextBuffer<240>, 3> strays_;  // by place, a row of the table that the file lacks
};

}  // namespace reckon::importer

// Which of a file's entries a table lacks. A row that stands n times in the file and m times in the
// table is added n - m times.
//
// Where they overlap, the two must agree. It is an error if the table has a row that the file
// lacks, on a day inside the file's span, or on its first or last day if the file adds a row on
// that day. The row must stand so in every date column that has more than one date in the file,
// since a download is cut by one of them and nothing says which.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "csv/plan.hpp"
#include "csv/row_set.hpp"

namespace reckon::csv {

// The file's days in one of its columns.
struct Span {
  std::size_t column = 0;
  Date first{9999, 12, 31};
  Date last{0, 1, 1};
  bool has_gaps = false;  // Some entry has no day there.
};

class Merge {
 public:
  Merge(const Plan& plan, Refusal& refuse);

  Status read_file();

  // Only the rows with NULL or one of these days in that column need be given to `meet`. It is null
  // if all must be.
  [[nodiscard]] const Span* narrowest() const;

  // Takes a row of the table, in the file's columns.
  Status meet(std::span<const Stored> row);

  // Comes after the table's last row.
  Status check_agreement();

  // Whether the table has that entry already. Entries count from 0.
  [[nodiscard]] bool is_repeated(std::size_t entry) const { return entries_[entry] == repeated; }

 private:
  static constexpr std::uint32_t repeated = UINT32_MAX;
  static constexpr std::size_t most_spans = 16;

  struct Count {
    std::uint32_t in_file = 0;
    std::uint32_t in_table = 0;  // no more than in the file
  };

  // A row of the table that the file lacks, with the first and last days on which it stands.
  struct Stray {
    std::uint32_t ends = 0;  // two bits for each span
    std::array<char, 240> text{};
  };

  [[nodiscard]] std::optional<Date> day_of(std::span<const Stored> row, const Span& span) const;
  [[nodiscard]] std::optional<std::uint32_t> ends_of(std::span<const Stored> row) const;
  Result<std::uint32_t> ends_with_new_rows() const;

  const Plan& plan_;
  Refusal& refuse_;
  RowSet rows_;
  List<Count> counts_;           // by a row's number
  List<std::uint32_t> entries_;  // each one's row's number
  List<Span> spans_;
  List<Stray> strays_;
};

}  // namespace reckon::csv

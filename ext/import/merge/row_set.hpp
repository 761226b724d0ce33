// Different rows of stored values, each with a number. Rows are equal as SQL's IS would have it, so
// the integer 5 is the real 5.0, and NULL is NULL.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "base/list.hpp"
#include "import/records.hpp"

namespace reckon::importer {

class RowSet {
 public:
  explicit RowSet(const Heap& heap) : bytes_(heap), ends_(heap), slots_(heap) {}

  // Must come first.
  Status reserve(std::size_t rows);

  // The row's number. Numbers count from 0, in the order in which rows are first added.
  Result<std::uint32_t> add(std::span<const Stored> row);

  Result<std::optional<std::uint32_t>> find(std::span<const Stored> row);

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number_after = 0;  // 0 if the slot is free
  };

  // Writes the row after the others, and gives its slot, which is free if the row is new.
  Result<Slot*> place(std::span<const Stored> row);
  [[nodiscard]] std::size_t start_of(std::size_t number) const {
    return number == 0 ? 0 : ends_[number - 1];
  }

  GrowingText bytes_;
  List<std::size_t> ends_;
  List<Slot> slots_;
};

}  // namespace reckon::importer

// Remembers what cells of dates were read as. A file has few days and many rows, so most dates are
// read once, whatever their spelling. This is worth a third on the benchmark's German file.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "base/list.hpp"
#include "import/columns/cell_date.hpp"

namespace reckon::importer {

class DateCache {
 public:
  explicit DateCache(const Heap& heap) : slots_(heap) {}

  // Must come first. `stated` is the caller's order.
  Status start(FieldOrder stated, std::size_t file_size);

  // What read_cell_date gives, or null. It lasts until the next call.
  const CellDate* read(std::string_view text);

  // What datetime_in gives.
  std::optional<DateTime> datetime_in(std::string_view text, const DateHints& hints);

 private:
  // All of a short text, in words that may overlap, and its size.
  using Key = std::array<Word, 4>;

  struct Slot {
    Key key{};
    CellDate date{};
  };

  const CellDate* read_day(std::string_view text);
  const CellDate* read_anew(std::string_view text);

  FieldOrder stated_ = FieldOrder::unstated;
  List<Slot> slots_;
  CellDate latest_{};
};

}  // namespace reckon::importer

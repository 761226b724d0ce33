// The stored results that daily_totals merges. If any has an opening balance they must be stretches
// of one account: their spans do not overlap, the earliest has an opening, and each later opening
// is the closing balance before it.
#pragma once

#include <optional>

#include "decimal/kept_number.hpp"
#include "ledger/day_table.hpp"
#include "ledger/pile.hpp"

namespace reckon {

// It is empty when its memory is zeroed.
class MergedParts {
 public:
  // Adds the part's days to the table.
  Status add(std::string_view json, DayTable& days, const Heap& heap);

  // Nothing if no part has one. The table is sorted.
  Result<std::optional<Number>> opening(const DayTable& days, DecimalBuffer& buffer,
                                        const Heap& heap) const;

  void release(const Heap& heap) const { parts_.release(heap); }

 private:
  struct Part : Dated {
    int last_day;
    KeptNumber opening;
    bool has_opening;
    bool has_entries;

    void release(const Heap& heap) const { opening.release(heap); }
  };

  static const Part& part_in(const Dated* item) { return *static_cast<const Part*>(item); }
  static Status check_spans(std::span<const Dated* const> parts);

  Pile<Part> parts_;
  bool has_opening_;
  int scale_;
};

}  // namespace reckon

#include "ledger/merged_parts.hpp"

#include "ledger/disagreement.hpp"
#include "ledger/stored_days.hpp"

namespace reckon {

Status MergedParts::add(std::string_view json, DayTable& days, const Heap& heap) {
  DecimalBuffer opening_buffer;
  DecimalBuffer buffer;
  DayReader reader(json);
  RECKON_TRY(stated, reader.opening(opening_buffer));
  Part read{};
  for (;; read.has_entries = true) {
    RECKON_TRY(day, reader.next(buffer));
    if (!day) {
      break;
    }
    RECKON_CHECK(days.add(day->date, day->count, day->total, 1, heap));
    read.last_day = day_number(day->date);
    read.day = read.has_entries ? read.day : read.last_day;
  }
  if (!stated && !read.has_entries) {
    return success;
  }
  Part* part = parts_.add(heap);
  if (part == nullptr) {
    return no_memory();
  }
  *part = read;
  part->has_opening = stated.has_value();
  has_opening_ = has_opening_ || part->has_opening;
  scale_ = std::max(scale_, stated.value_or(Number()).scale());
  return part->opening.keep(stated.value_or(Number()), heap);
}

Status MergedParts::check_spans(std::span<const Dated* const> parts) {
  constexpr const char* advice =
      "parts with an opening balance merge only as stretches of one account; for several "
      "accounts, report each and add their closing";
  for (const Dated* part : parts) {
    if (parts.size() > 1 && !part_in(part).has_entries) {
      return no_answer("a part has an opening and no entries, so it has no place in time: {}",
                       advice);
    }
  }
  for (std::size_t i = 1; i < parts.size(); ++i) {
    if (parts[i]->day <= part_in(parts[i - 1]).last_day) {
      return no_answer("two parts overlap on {}: {}", date_of_day(parts[i]->day), advice);
    }
  }
  return part_in(parts[0]).has_opening
             ? Status(success)
             : no_answer("the earliest part, from {}, has no opening, though a later one has: {}",
                         date_of_day(parts[0]->day), advice);
}

Result<std::optional<Number>> MergedParts::opening(const DayTable& days, DecimalBuffer& buffer,
                                                   const Heap& heap) const {
  if (!has_opening_) {
    return std::optional<Number>();
  }
  List<const Dated*> parts(heap);
  RECKON_CHECK(parts_.list_by_day(parts));
  RECKON_CHECK(check_spans(parts));
  std::size_t next = 1;
  Number balance = part_in(parts[0]).opening.value(buffer);
  RECKON_CHECK(days.for_each([&](const DayTotal& day) -> Status {
    if (next < parts.size() && parts[next]->day == day_number(day.date)) {
      const Part& part = part_in(parts[next++]);
      DecimalBuffer other;
      if (const Number stated = part.opening.value(other);
          part.has_opening && compare(stated, balance) != 0) {
        return no_answer(
            "the opening of the part that starts {}: a part between them may be missing; for "
            "several accounts, report each and add their closing",
            Disagreement(part.day, stated, balance));
      }
    }
    balance = reckon::add(balance, day.total, 1, buffer);
    return success;
  }));
  return at_scale(part_in(parts[0]).opening.value(buffer), std::max(scale_, days.scale()), buffer);
}

}  // namespace reckon

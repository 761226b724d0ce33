#include "zone/zone.hpp"

#include <algorithm>
#include <array>

namespace reckon {

Zone::Stretch Zone::stretch_at(std::int64_t instant, int year) const {
  if (changes_.empty()) {
    return {-Change::forever, Change::forever, fixed_offset_};
  }
  const Change& last = changes_.back();
  if (instant < last.at()) {
    const auto next = std::partition_point(changes_.begin(), changes_.end(),
                                           [instant](Change one) { return one.at() <= instant; });
    return {next[-1].at(), next->at(), next[-1].offset()};
  }
  if (rule_ == nullptr) {
    return {last.at(), Change::forever, last.offset()};
  }
  // The stretches at both ends are left open, since nothing asks beyond a day from this year.
  const int march_first = day_number({year, 3, 1});
  const std::array<std::int64_t, 4> bounds{-Change::forever, rule_->earlier.at(march_first),
                                           rule_->later.at(march_first), Change::forever};
  const auto part = static_cast<std::size_t>(instant >= bounds[1]) +
                    static_cast<std::size_t>(instant >= bounds[2]);
  const std::array offsets{rule_->later.offset(), rule_->earlier.offset()};
  return {std::max(bounds[part], last.at()), bounds[part + 1], offsets[part % 2]};
}

int Zone::offset_at(std::int64_t instant, int its_year) const {
  return stretch_at(instant, its_year).offset;
}

// No offset reaches a day, so only the stretches within a day of the clock time can show it.
Instants Zone::instants_at(std::int64_t clock, int its_year) const {
  Instants found{Instants::Kind::skipped};
  int offset_before = 0;
  for (std::int64_t from = clock - seconds_per_day; from < clock + seconds_per_day;) {
    Stretch stretch = stretch_at(from, its_year);
    const std::int64_t instant = clock - stretch.offset;
    const bool is_first = found.kind == Instants::Kind::skipped;
    if (instant >= stretch.start && instant < stretch.stop) {
      found = {is_first ? Instants::Kind::unique : Instants::Kind::repeated,
               is_first ? instant : found.earlier, instant};
    } else if (instant < stretch.start && is_first && clock - offset_before >= stretch.start) {
      found = {Instants::Kind::skipped, instant, clock - offset_before, stretch.start};
    }
    offset_before = stretch.offset;
    from = stretch.stop;
  }
  return found;
}

}  // namespace reckon

#include "sqlite/table/narrowing.hpp"

#include <algorithm>

#include "date/write.hpp"
#include "read/period/label.hpp"

namespace reckon {
namespace {

void keep_only_label(Buckets& buckets, std::string_view text) {
  const Result<Label> label = read_label(text);
  if (const Result<Date> start = label ? buckets.calendar().start_of(*label) : label.error()) {
    PrintBuffer buffer;
    const std::string_view day = printed(buffer, *start);
    buckets.drop_before(day);
    buckets.drop_after(day);
  }
}

// This is exact, since SQLite 3.31 lets a NULL through when it checks IN again.
void keep_only_stop(Buckets& buckets, const Input& value) {
  if (value.storage == Storage::null) {
    return;  // The last bucket of all has no stop, and IS would match that.
  }
  buckets.drop_stopping_before(value.text);
  PrintBuffer buffer;
  if (buckets.stop() && printed(buffer, *buckets.stop()) == value.text) {
    buckets.drop_after(printed(buffer, buckets.start()));
  } else {
    buckets = {};
  }
}

}  // namespace

std::optional<Bound> bound_on(const TableShape& shape, int column, Comparison comparison) {
  if (column == label_column && comparison == Comparison::equal) {
    return Bound::label;
  }
  const bool is_end = column == stop_column || column == shape.as_of_column;
  if (comparison == Comparison::other || (column != start_column && !is_end)) {
    return std::nullopt;
  }
  if (comparison == Comparison::equal) {
    const Bound end = column == stop_column ? Bound::stop : Bound::as_of;
    return is_end ? end : Bound::start;
  }
  const Bound least = is_end ? Bound::least_end : Bound::least_start;
  return comparison == Comparison::above ? least : Bound::greatest_start;
}

Status narrow(Buckets& buckets, Bound bound, const Input& value) {
  if (value.storage == Storage::lost) {
    return no_memory();
  }
  if (bound == Bound::stop) {
    keep_only_stop(buckets, value);
    return success;
  }
  if (value.storage == Storage::null || (value.storage != Storage::text && bound == Bound::start)) {
    buckets = {};
  }
  // Only ASCII text sorts alike in every encoding, so any other bound is left to the host.
  if (value.storage != Storage::text || !std::ranges::all_of(value.text, is_ascii)) {
    return success;
  }
  if (bound == Bound::label && buckets.period() != Period::day) {
    keep_only_label(buckets, value.text);
    return success;
  }
  if (bound == Bound::as_of || bound == Bound::least_end) {
    buckets.drop_stopping_before(value.text);
  } else if (bound != Bound::greatest_start) {
    buckets.drop_before(value.text);
  }
  if (bound != Bound::least_start && bound != Bound::least_end) {
    buckets.drop_after(value.text);
  }
  return success;
}

}  // namespace reckon

#include "functions/reports/narrowing.hpp"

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

}  // namespace

Status narrow(Buckets& buckets, Bound bound, const Input& value) {
  if (value.storage == Storage::lost) {
    return no_memory();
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
  if (bound != Bound::greatest_start) {
    buckets.drop_before(value.text);
  }
  if (bound != Bound::least_start) {
    buckets.drop_after(value.text);
  }
  return success;
}

}  // namespace reckon

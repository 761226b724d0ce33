#include "read/date/dotnet.hpp"

#include "read/scanner.hpp"
#include "read/time/offset.hpp"

namespace reckon {
namespace {

Result<DateTime> read_after_bracket(Scanner in, DateHints hints) {
  const int sign = in.take_sign_factor();
  const Digits millis = in.take_digits();
  RECKON_TRY(offset, starts_offset(in) ? take_offset(in) : 0);
  if (!millis || !(in.take(")/") || in.take(")\\/")) || !in.at_end()) {
    return invalid(
        "is not a date: write it as /Date(1688428800000)/ or /Date(1688428800000+0200)/");
  }
  const Duration instant = Duration::of_ticks(sign * millis.value, 1'000'000);
  Result<DateTime> value = datetime_at(instant + Duration{hints.wall_clock ? offset : 0}, 3);
  value->is_instant = !hints.wall_clock;
  value->has_moved_day =
      value->is_instant && floor_div(instant.seconds + offset, seconds_per_day) !=
                               floor_div(instant.seconds, seconds_per_day);
  return value ? value : value_out_of_range();
}

}  // namespace

std::optional<Result<DateTime>> read_dotnet_date(std::string_view text, DateHints hints) {
  Scanner in(text);
  return in.take("/Date(") || in.take("\\/Date(") ? std::optional{read_after_bracket(in, hints)}
                                                  : std::nullopt;
}

}  // namespace reckon

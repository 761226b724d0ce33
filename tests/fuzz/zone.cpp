#include "read/time/zone.hpp"

#include <functional>

#include "functions/dates/zones.hpp"
#include "fuzz/fuzz.hpp"

namespace reckon::test {

using functions::to_local;
using functions::to_utc;

// The text is a zone's name, and perhaps a newline and other bytes that pick an instant.
void check(std::string_view text) {
  const Result<Zone> zone = read_zone(trim(head(text, text.find('\n'))));
  if (!accepted(zone)) {
    return;
  }
  constexpr std::int64_t year = 31'556'952;
  const std::size_t hash = std::hash<std::string_view>()(text);
  const auto pick = [hash](std::int64_t first, std::int64_t last) {
    return first + static_cast<std::int64_t>(hash % static_cast<std::uint64_t>(last - first));
  };
  for (const std::int64_t instant :
       {pick(-130 * year, 130 * year), pick(-1969 * year, 8029 * year)}) {
    const DateTime utc = *datetime_at({instant}, 0);
    const DateTime local = *to_local(utc, *zone);
    require(*to_utc(local, *zone, ClockRule::earlier) == utc ||
                *to_utc(local, *zone, ClockRule::later) == utc,
            "a local time leads back to its instant");
    require(since_1970(*to_utc({local.date}, *zone, ClockRule::error)).seconds <= instant,
            "a day's first instant is not after an instant of that day");
    accepted(to_utc(utc, *zone, ClockRule::error));
  }
}

}  // namespace reckon::test

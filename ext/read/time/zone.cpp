#include "read/time/zone.hpp"

#include <algorithm>
#include <optional>

#include "read/scanner.hpp"
#include "read/time/offset.hpp"
#include "zone/database.hpp"

namespace reckon {
namespace {

// IANA lists these as names, but its EST has no summer time and its CET has, and people mean
// either.
bool is_listed_abbreviation(std::string_view text) {
  return is_listed(text, "CET EET EST HST MET MST WET");
}

Error refusal(std::string_view text) {
  if (Scanner in(text); (in.take_word("utc") || in.take_word("gmt")) && starts_offset(in)) {
    return invalid(
        "is not a time zone, because POSIX reverses the sign of such a name: write the offset "
        "alone, as in '+02:00' for two hours east, or a name such as 'Europe/Berlin'");
  }
  const bool is_word =
      text.size() >= 2 && text.size() <= 5 && std::all_of(text.begin(), text.end(), is_letter);
  const std::string_view name = zone_of_city(after(text, text.rfind('/') + 1));
  if (name.find('/') != std::string_view::npos) {
    return invalid("is not a time zone: write '{}'", name);
  }
  if (is_word &&
      (to_upper(text.back()) == 'T' || std::all_of(text.begin(), text.end(), is_upper))) {
    return invalid(
        "is an abbreviation, which may mean a fixed offset or a place whose clocks change: write a "
        "name such as 'Europe/Berlin' or 'America/New_York', or an offset such as '+01:00'");
  }
  return invalid(
      "is not a time zone in IANA release {}: write a name such as 'Europe/Berlin', or an offset "
      "such as '+05:30'",
      zone_release());
}

}  // namespace

Result<Zone> read_zone(std::string_view text) {
  if (Scanner in(text); starts_offset(in)) {
    RECKON_TRY(offset, take_offset(in));
    return in.at_end() ? Result<Zone>(Zone(offset)) : refusal(text);
  }
  if (same_ignoring_case(text, "Z")) {
    return Zone();
  }
  std::optional<Zone> zone = is_listed_abbreviation(text) ? std::nullopt : find_zone(text);
  return zone ? Result<Zone>(*zone) : refusal(text);
}

}  // namespace reckon

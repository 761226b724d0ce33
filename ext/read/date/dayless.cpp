#include "read/date/dayless.hpp"

#include "base/text.hpp"
#include "read/date/dotnet.hpp"
#include "read/date/near_miss.hpp"
#include "read/period/label.hpp"

namespace reckon {

Result<DateTime> read_dayless(std::string_view text, DateHints hints, const Error& otherwise) {
  if (same_ignoring_case(text, "now") || same_ignoring_case(text, "today")) {
    return invalid(
        "is not a date, because results never depend on the clock: pass datetime('now')");
  }
  if (same_ignoring_case(text, "epoch")) {  // PostgreSQL's name for it
    return DateTime{{1970, 1, 1}};
  }
  if (const std::optional<Result<DateTime>> dotnet = read_dotnet_date(text, hints)) {
    return *dotnet;
  }
  const Result<Label> label = read_label(text, hints);
  if (label.fault() > Fault::unrecognised) {
    return label.error();
  }
  // A year alone is as good a number.
  if (label && (label->period != Period::year || label->fiscal)) {
    RECKON_TRY(start, start_of_plain(*label));
    return DateTime{start};
  }
  return refusal_of_near_miss(text, otherwise);
}

}  // namespace reckon

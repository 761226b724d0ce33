#include "functions/dates/date_or_label.hpp"
#include "fuzz/fuzz.hpp"
#include "read/date/datetime.hpp"
#include "read/date/iso.hpp"
#include "read/period/calendar.hpp"
#include "read/period/label.hpp"
#include "read/time/clock.hpp"

namespace reckon::test {
namespace {

void check_round_trip(const Result<DateTime>& value) {
  if (accepted(value)) {
    const std::string text = text_of(*value);
    require(read_iso(text) && text_of(*read_iso(text)) == text,
            "a printed date reads back by the short cut");
    require(text_of(read_datetime(text)) == text, "a printed date reads back");
  }
}

}  // namespace

void check(std::string_view text) {
  const Result<DateTime> general = read_datetime(text);
  check_round_trip(general);
  require(!general || is_valid_text(text), "no broken text is read as a date");
  if (const std::optional<DateTime> fast = read_iso(text)) {
    require(general && *general == *fast, "the two readers agree");
  }
  bool has_a_reading = false;
  for (const FieldOrder order : {FieldOrder::dmy, FieldOrder::mdy, FieldOrder::ymd}) {
    const Result<DateTime> ordered = read_datetime(text, {order, true});
    check_round_trip(ordered);
    has_a_reading = has_a_reading || ordered;
  }
  require(!general || has_a_reading || text_of(general).starts_with("9999"),
          "some order reads any date");
  const auto epoch = static_cast<Epoch>(text.size() % 13);
  check_round_trip(as_datetime(TextArgument(text).input(), {{}, epoch}));
  check_round_trip(as_datetime(TextArgument(text).input()));
  check_round_trip(as_datetime(TextArgument(text).input(), {{FieldOrder::dmy}, {}}));
  if (const Result<DateOrLabel> value = read_as<DateOrLabel>(TextArgument(text).input());
      accepted(value)) {
    check_round_trip(moment_of(*value, Period::week, {*calendar_starting(10), true}));
    const Calendar thirteen_months = *read_calendar("16-12-12-12 ends sun nearest nov 1");
    check_round_trip(moment_of(*value, Period::month, {thirteen_months, true}));
  }
  if (const Result<Label> label = read_label(trim(text)); accepted(label) && !label->is_split) {
    require(text_of(read_label(text_of(*label))) == text_of(*label),
            "a label's clean form reads back");
  }
  if (const Result<TimeOfDay> time = read_time(text); accepted(time)) {
    require(text_of(read_time(text_of(*time))) == text_of(*time), "a printed time reads back");
  }
}

}  // namespace reckon::test

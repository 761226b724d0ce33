#include "functions/dates/date_or_label.hpp"

#include "read/period/label.hpp"

namespace reckon {
namespace {

Result<Label> label_in(const Input& input) {
  RECKON_TRY(value, value_of(input));
  return value.as<String>() != nullptr
             ? read_cell(value, [](std::string_view text) { return read_label(text); })
             : missing();
}

}  // namespace

Result<DateOrLabel> Parameter<DateOrLabel>::read(const Input& input) {
  const Result<DateTime> moment = as_datetime_by_grammar(input, plain_reading);
  // The date reader takes a plain label for the first of a month, and refuses a fiscal one.
  if (input.storage == Storage::text && (!moment || (moment->is_date() && moment->date.day == 1))) {
    if (const Result<Label> label = label_in(input)) {
      return DateOrLabel{{}, true, *label};
    }
  }
  return moment ? Result<DateOrLabel>(DateOrLabel{*moment, false, {}}) : moment.error();
}

Result<LastDay> Parameter<LastDay>::read(const Input& input) {
  if (const Result<Label> label = label_in(input)) {
    return LastDay{{{}, true, *label}};
  }
  RECKON_TRY(value, read_as<DateOrLabel>(input));
  return LastDay{value};
}

Result<Date> start_of_label(Label label, Period period, StatedCalendar stated) {
  if (label.fiscal && stated.is_given) {
    return stated.calendar.start_of(label);
  }
  // A month or an ISO week is the same days beside any calendar, but a quarter or a year is not.
  const Calendar calendar = calendar_for(period, stated);
  if (!label.fiscal && label.period <= Period::quarter && !calendar.is_default_for(period) &&
      !calendar.is_default_for(label.period)) {
    return ambiguous(
        "is ambiguous beside that calendar: write {} for its own, or {}_start(x) for the calendar "
        "year's",
        Label{label.period, label.year, label.number, true}, family_of(label.period).data());
  }
  return start_of_plain(label);
}

Result<Date> last_day_of(const LastDay& value, Period period, const StatedCalendar& stated) {
  RECKON_TRY(start, moment_of(value, period, stated));
  if (!value.is_label) {
    return start.date;
  }
  const Calendar calendar =
      value.label.fiscal ? stated.calendar : Calendar::default_for(value.label.period);
  const Result<Date> end = calendar.end_of(calendar.place_of(value.label.period, start.date));
  return end ? end : value_out_of_range();
}

}  // namespace reckon

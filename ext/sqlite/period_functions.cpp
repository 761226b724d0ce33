// Where a date falls in a calendar or fiscal year. Each period gets its own family of functions.
#include "sqlite/scalar.hpp"
#include "typed/periods.hpp"

namespace reckon::sqlite {
namespace {

// `Of` is given the calendar and the date's place in it.
template <Period Which, auto Of>
auto of_place(const DateOrLabel& value, const StatedCalendar& stated) -> decltype(Of({}, {})) {
  RECKON_TRY(moment, moment_of(value, Which, stated));
  Calendar calendar = calendar_for(Which, stated);
  return Of(calendar, calendar.place_of(Which, moment.date));
}

Result<Date> start(const Calendar& calendar, Place place) { return calendar.start_of(place); }
Result<Date> end(const Calendar& calendar, Place place) { return calendar.end_of(place); }
Result<Label> label(const Calendar& calendar, Place place) { return calendar.label_of(place); }
Result<int> year(const Calendar& calendar, Place place) { return calendar.label_of(place).year; }
Result<int> number(const Calendar& calendar, Place place) {
  return calendar.label_of(place).number;
}

template <Period Which>
void add_period(Registry& registry) {
  static constexpr Name start_name = joined(row_of(Which).name, "_start");
  static constexpr Name end_name = joined(row_of(Which).name, "_end");
  static constexpr Name label_name = joined(row_of(Which).name, "_label");
  add_scalar<of_place<Which, start>, 1, 2>(registry, start_name.data());
  add_scalar<of_place<Which, end>, 1, 2>(registry, end_name.data());
  add_scalar<of_place<Which, label>, 1, 2>(registry, label_name.data());
}

}  // namespace

void add_period_functions(Registry& registry) {
  add_scalar<of_place<Period::quarter, number>, 1, 2>(registry, "quarter");
  add_scalar<of_place<Period::year, year>, 2>(registry, "fiscal_year");
  add_scalar<of_place<Period::month, number>, 2>(registry, "fiscal_month");
  add_scalar<of_place<Period::week, number>, 2>(registry, "fiscal_week");
  add_period<Period::year>(registry);
  add_period<Period::quarter>(registry);
  add_period<Period::month>(registry);
  add_period<Period::week>(registry);
}

}  // namespace reckon::sqlite

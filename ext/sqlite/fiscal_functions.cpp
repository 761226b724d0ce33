// Where a date falls in a calendar or fiscal year.
#include "date/calendar.hpp"
#include "sqlite/scalar.hpp"

namespace reckon::sqlite {
namespace {

Result<int> quarter(DateTime value, const Calendar& calendar) {
  return calendar.quarter_of(value.date).index + 1;
}

Result<Date> quarter_start(DateTime value, const Calendar& calendar) {
  return calendar.start_of(calendar.quarter_of(value.date));
}

Result<Date> quarter_end(DateTime value, const Calendar& calendar) {
  return checked_date_of_day(calendar.first_day_of(calendar.quarter_of(value.date).next()) - 1);
}

Result<QuarterLabel> quarter_label(DateTime value, const Calendar& calendar) {
  return calendar.label_of(calendar.quarter_of(value.date));
}

Result<int> fiscal_year(DateTime value, const Calendar& calendar) {
  return calendar.year_number(calendar.quarter_of(value.date));
}

Result<int> fiscal_month(DateTime value, const Calendar& calendar) {
  return calendar.month_of(value.date);
}

Result<int> fiscal_week(DateTime value, const Calendar& calendar) {
  return calendar.week_of(value.date);
}

}  // namespace

void add_fiscal_functions(Registry& registry) {
  add_scalar<quarter, 1, 2>(registry, "quarter");
  add_scalar<quarter_start, 1, 2>(registry, "quarter_start");
  add_scalar<quarter_end, 1, 2>(registry, "quarter_end");
  add_scalar<quarter_label, 1, 2>(registry, "quarter_label");
  add_scalar<fiscal_year, 2>(registry, "fiscal_year");
  add_scalar<fiscal_month, 2>(registry, "fiscal_month");
  add_scalar<fiscal_week, 2>(registry, "fiscal_week");
}

}  // namespace reckon::sqlite

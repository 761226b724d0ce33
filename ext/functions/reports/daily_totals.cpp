#include "functions/reports/daily_totals.hpp"

#include "functions/reports/stored_days.hpp"

namespace reckon::functions {

Result<HeapText> DailyTotals::take_result(const Heap& heap) {
  RECKON_CHECK(marks_.check());
  days_.sort();
  return write_days(days_, heap);
}

// A file imported with the wrong separator has each whole row in its first column, and no amounts.
// Skipping those rows would give an empty report with no error.
Status DailyTotals::skip(const Input& x) {
  const Status whole_row = refuse_whole_row(trim(x.text), Fault::invalid);
  return whole_row || as_datetime(x) ? Status(success) : whole_row;
}

Error DailyTotals::no_date() {
  return invalid(
             "has no date, so it would vanish from the report: give its row one, or leave such "
             "rows out with WHERE to_date(x) IS NOT NULL")
      .about(1);
}

}  // namespace reckon::functions

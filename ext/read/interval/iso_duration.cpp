#include "read/interval/iso_duration.hpp"

#include <array>
#include <span>

#include "read/interval/terms.hpp"

namespace reckon {
namespace {

// Takes each unit in turn, if it is there. Its designator is its initial.
Status take_iso_terms(Scanner& in, std::span<const Unit> in_order, Terms& terms) {
  for (const Unit& unit : in_order) {
    Scanner ahead = in;
    if (Quantity quantity = take_quantity(ahead); quantity.whole && ahead.take(unit.name[0])) {
      quantity.has_comma = false;  // ISO 8601 never groups.
      RECKON_CHECK(terms.add(quantity, unit));
      in = ahead;
    }
  }
  return success;
}

}  // namespace

Result<Interval> read_iso_duration(Scanner in) {
  static constexpr std::array date_units{unit_named("year"), unit_named("month"),
                                         unit_named("week"), unit_day};
  static constexpr std::array time_units{unit_named("hour"), unit_named("minute"),
                                         unit_named("second")};
  Terms terms;
  RECKON_CHECK(take_iso_terms(in, date_units, terms));
  if (in.rest().size() > 1 && in.take('T')) {
    RECKON_CHECK(take_iso_terms(in, time_units, terms));
  }
  return in.at_end() ? terms.sum() : not_an_interval();
}

}  // namespace reckon

// Shifting, differences and rounding. Each row of the unit table gets its own family of functions.
#include <cstddef>
#include <utility>

#include "date/difference.hpp"
#include "date/grid.hpp"
#include "date/shift.hpp"
#include "sqlite/scalar.hpp"
#include "typed/redated.hpp"

namespace reckon::sqlite {
namespace {

template <std::size_t Row, Direction Towards>
Result<DateTime> shift_by(DateTime value, std::int64_t count) {
  return shift(value, units[Row], count, Towards);
}

template <std::size_t Row, Direction Towards>
Result<Redated> shift_day_by(Redated from, std::int64_t count, MonthEnd rule) {
  RECKON_TRY(shifted, shift(from.value, units[Row], count, Towards, rule));
  return Redated{by_fields(shifted), from.clock};
}

template <std::size_t Row>
Result<std::int64_t> difference_in(DateTime a, DateTime b) {
  return complete_units(units[Row], a, b);
}

template <std::size_t Row>
Result<std::int64_t> difference_by_rule(DateTime a, DateTime b, DifferenceRule by) {
  return units_to_add(units[Row], a, b, by.rule);
}

template <Boundary Wanted>
Result<DateTime> round_to_step(DateTime value, Step step, Origin origin) {
  return Grid{step, origin.at}.find(Wanted, value);
}

template <std::size_t Row, Boundary Wanted>
Result<DateTime> round_to(DateTime value, Multiple period, Origin origin) {
  return round_to_step<Wanted>(value, step_of(units[Row], period.count), origin);
}

template <std::size_t Row, Boundary Wanted>
Result<DateTime> round_to_either(DateTime value, MultipleOrOrigin given) {
  return round_to<Row, Wanted>(value, given.period, given.origin);
}

Result<std::int64_t> datediff(DateTime a, DateTime b, NamedUnit in) {
  return boundaries_crossed(in.unit, a, b);
}

Result<Date> last_day(DateTime value) { return last_day_of_month(value.date); }

template <std::size_t Row, Direction Towards>
void add_shift(Registry& registry) {
  static constexpr Name name =
      joined(units[Row].name, Towards == Direction::back ? "s_sub" : "s_add");
  if constexpr (units[Row].is_months()) {
    add_scalar<shift_day_by<Row, Towards>, 2, 3>(registry, name.data());
  } else if constexpr (units[Row].field == Field::day) {
    add_scalar<shift_day_by<Row, Towards>, 2>(registry, name.data());
  } else {
    add_scalar<shift_by<Row, Towards>, 2>(registry, name.data());
  }
}

template <std::size_t Row, Boundary Wanted>
void add_rounding(Registry& registry) {
  static constexpr Name name =
      joined(units[Row].name, Wanted == Boundary::floor ? "_floor" : "_ceil");
  add_scalar<round_to<Row, Wanted>, 1, 3>(registry, name.data());
  add_scalar<round_to_either<Row, Wanted>, 2>(registry, name.data());
}

template <std::size_t Row>
void add_unit(Registry& registry) {
  static constexpr Name diff = joined(units[Row].name, "s_diff");
  add_shift<Row, Direction::back>(registry);
  add_shift<Row, Direction::forward>(registry);
  add_scalar<difference_in<Row>, 2>(registry, diff.data());
  if constexpr (units[Row].is_months()) {
    add_scalar<difference_by_rule<Row>, 3>(registry, diff.data());
  }
  if constexpr (!units[Row].is_fractional()) {
    add_rounding<Row, Boundary::floor>(registry);
    add_rounding<Row, Boundary::ceil>(registry);
  }
}

template <std::size_t... Row>
void add_units(Registry& registry, std::index_sequence<Row...> /*rows*/) {
  (add_unit<Row>(registry), ...);
}

}  // namespace

void add_date_functions(Registry& registry) {
  add_units(registry, std::make_index_sequence<units.size()>());
  add_scalar<round_to_step<Boundary::floor>, 2, 3>(registry, "date_floor");
  add_scalar<round_to_step<Boundary::ceil>, 2, 3>(registry, "date_ceil");
  add_scalar<datediff, 2, 3>(registry, "datediff");
  add_scalar<last_day, 1>(registry, "last_day");
}

}  // namespace reckon::sqlite

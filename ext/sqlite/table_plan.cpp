#include "sqlite/table_plan.hpp"

#include <array>
#include <bit>
#include <optional>

namespace reckon::sqlite {
namespace {

// The number of a constraint, if there is one.
using Constraint = std::optional<int>;

// The constraints that a scan could use.
struct Offer {
  std::array<Constraint, most_arguments> arguments;
  Constraint on_option;  // any at all
  Constraint start;
  Constraint label;
  Constraint lower;
  Constraint upper;
  unsigned equated = 0;  // a bit for each argument, whether its value can be had yet or not
  unsigned usable = 0;
  unsigned compared = 0;  // in some way that gives it no value

  [[nodiscard]] bool has_equality() const { return start || label; }
  [[nodiscard]] double bounded_share() const {
    return has_equality() ? 1 : (lower ? 0.9 : 1) * (upper ? 0.9 : 1);
  }
};

bool is_equality(int op) {
  return op == SQLITE_INDEX_CONSTRAINT_EQ || op == SQLITE_INDEX_CONSTRAINT_IS;
}

// SQLite before 3.38 cannot say.
bool is_in_list([[maybe_unused]] sqlite3_index_info& info, [[maybe_unused]] int i) {
#if SQLITE_VERSION_NUMBER >= 3038000
  return sqlite3_libversion_number() >= 3'038'000 && sqlite3_vtab_in(&info, i, -1) != 0;
#else
  return false;
#endif
}

void note_bound(sqlite3_index_info& info, int i, const TableShape& shape, Offer& offer) {
  const auto [column, op, usable, unused] = info.aConstraint[i];
  // For IN, SQLite would hand over the arguments again with each value, and they may be long.
  if (usable == 0 || sqlite3_stricmp(sqlite3_vtab_collation(&info, i), "BINARY") != 0 ||
      (!shape.is_lenient && is_in_list(info, i))) {
    return;
  }
  if (column == label_column) {
    offer.label = is_equality(op) ? i : offer.label;
  } else if (is_equality(op)) {
    offer.start = i;
  } else if (op == SQLITE_INDEX_CONSTRAINT_GT || op == SQLITE_INDEX_CONSTRAINT_GE) {
    offer.lower = i;
  } else if (op == SQLITE_INDEX_CONSTRAINT_LT || op == SQLITE_INDEX_CONSTRAINT_LE) {
    offer.upper = i;
  }
}

Offer offer_in(sqlite3_index_info& info, const TableShape& shape) {
  Offer offer;
  for (int i = info.nConstraint - 1; i >= 0; --i) {
    const auto [column, op, usable, unused] = info.aConstraint[i];
    // What comes later is no comparison: IS NOT NULL, IS NULL, LIMIT, OFFSET and functions.
    if (op >= SQLITE_INDEX_CONSTRAINT_ISNOTNULL && op != SQLITE_INDEX_CONSTRAINT_IS) {
      continue;
    }
    const int argument = column - shape.columns;
    if (argument == std::countr_zero(shape.arities) && usable != 0) {
      offer.on_option = i;
    }
    if (argument < 0) {
      if (column == start_column || column == label_column) {
        note_bound(info, i, shape, offer);
      }
    } else if (!is_equality(op)) {
      offer.compared |= 1U << argument;
    } else {
      offer.equated |= 1U << argument;
      if (usable != 0) {
        offer.usable |= 1U << argument;
        offer.arguments[static_cast<std::size_t>(argument)] = i;
      }
    }
  }
  return offer;
}

// SQLite is left to check the bounds again.
Plan take_offer(const Offer& offer, sqlite3_index_info& info) {
  Plan plan;
  int place = 0;
  for (; plan.arguments < most_arguments && offer.arguments[plan.arguments]; ++plan.arguments) {
    info.aConstraintUsage[*offer.arguments[plan.arguments]] = {++place, 1};
  }
  const auto take = [&](Constraint constraint) {
    if (constraint) {
      info.aConstraintUsage[*constraint] = {++place, 0};
    }
    return constraint.has_value();
  };
  if (take(offer.start) || take(offer.label)) {
    plan.first_bound = offer.start ? Bound::start : Bound::label;
    info.idxStr = const_cast<char*>(offer.start ? "start=?" : "label=?");  // for EXPLAIN to show
  } else {
    plan.first_bound = take(offer.lower) ? Bound::least_start : Bound::greatest_start;
    take(offer.upper);
  }
  if (place == 0) {
    take(offer.on_option);  // The planner ignores a side of an OR that uses no constraint.
  }
  return plan;
}

void announce(const Plan& plan, sqlite3_index_info& info) {
  info.idxNum = plan.number();
  info.orderByConsumed = static_cast<int>(
      info.nOrderBy > 0 && info.aOrderBy[0].iColumn == start_column && info.aOrderBy[0].desc == 0);
}

// The query may use no hidden column beyond the arguments that it gave.
void plan_strictly(const TableShape& shape, const Offer& offer, sqlite3_index_info& info) {
  Plan plan = take_offer(offer, info);
  const bool uses_another =
      info.colUsed >> (static_cast<std::size_t>(shape.columns) + plan.arguments) != 0;
  plan.is_runnable = (shape.arities >> plan.arguments & 1) != 0 && !uses_another;
  announce(plan, info);

  // Every scan is handed all of its arguments, so none is under half the cost of the whole. SQLite
  // therefore never splits an OR into scans, and a row is known by its start alone.
  // With these rows to that cost, SQLite reads the table first if it can index the other side of a
  // join, and otherwise last. With many more it would never index groups, and with many fewer it
  // would scan the other side for each row.
  const double share = offer.has_equality() ? 0.6 : offer.bounded_share();
  info.estimatedRows = static_cast<sqlite3_int64>(2'200 * share);
  info.estimatedCost = 10'000 * share;
}

}  // namespace

int Plan::number() const {
  return static_cast<int>(arguments) | static_cast<int>(first_bound) << 4 | (is_runnable ? 64 : 0);
}

Plan Plan::of_number(int number) {
  return {static_cast<std::size_t>(number & 15), static_cast<Bound>(number >> 4 & 3),
          (number & 64) != 0};
}

int Planner::choose(const TableShape& shape, sqlite3_index_info& info) {
  const Offer offer = offer_in(info, shape);
  const int required = std::countr_zero(shape.arities);
  const bool is_complete = (~offer.equated & ((1U << required) - 1)) == 0;
  const bool has_option = offer.equated >> required != 0;
  const bool names_option = (offer.equated | offer.compared) >> required != 0;
  if (is_complete) {
    lacks_option_ = !has_option;
  }
  if (offer.usable != offer.equated) {
    return SQLITE_CONSTRAINT;  // The table that supplies an argument must be read first.
  }
  if (!shape.is_lenient) {
    plan_strictly(shape, offer, info);
    return SQLITE_OK;
  }
  Plan plan = take_offer(offer, info);
  plan.is_runnable = is_complete && has_option == names_option;
  announce(plan, info);

  // The estimate is high enough that SQLite builds an index on the table that these rows join.
  // A scan with an option is made cheaper than one without. Otherwise SQLite would answer
  // `WHERE cal = 4 OR cal = 7 AND ...` by one scan in the default calendar, and filter out every
  // row.
  const int weight = names_option ? 1 : 25;
  info.estimatedRows = sqlite3_int64{weight} * (offer.has_equality() ? 1 : 400);
  info.estimatedCost = weight * (offer.has_equality() ? 20 : 400) * offer.bounded_share();
  if (!is_complete) {
    // For `quarter_buckets(a, b) WHERE cal = 4 OR ...`, an older SQLite first asks about `cal = 4`
    // alone, and adds a and b only once it has chosen the OR. That question must get a low cost.
    // Any other plan that lacks an argument is a last resort, and is an error if it is run.
    const bool is_side_of_or = names_option && lacks_option_;
    info.estimatedRows = is_side_of_or ? 1 : info.estimatedRows;
    info.estimatedCost = is_side_of_or ? 1 : 1e99;
  }
  return SQLITE_OK;
}

}  // namespace reckon::sqlite

#include "sqlite/table_plan.hpp"

#include <array>
#include <bit>
#include <optional>

namespace reckon::sqlite {
namespace {

// The number of a constraint, if there is one.
using Constraint = std::optional<int>;

// The constraints that a scan could use. A call's argument past the last falls on the key's column.
struct Offer {
  std::array<Constraint, most_arguments + 1> arguments;
  std::array<Constraint, bound_count> bounds;
  Constraint on_option;  // any at all
  unsigned named = 0;    // a bit for each argument that is compared in any way
  unsigned equated = 0;  // whether its value can be had yet or not
  unsigned usable = 0;
};

// SQLite before 3.38 cannot say.
bool is_in_list([[maybe_unused]] sqlite3_index_info& info, [[maybe_unused]] int i) {
#if SQLITE_VERSION_NUMBER >= 3038000
  return sqlite3_libversion_number() >= 3'038'000 && sqlite3_vtab_in(&info, i, -1) != 0;
#else
  return false;
#endif
}

Comparison comparison_of(int op) {
  if (op == SQLITE_INDEX_CONSTRAINT_EQ || op == SQLITE_INDEX_CONSTRAINT_IS) {
    return Comparison::equal;
  }
  if (op == SQLITE_INDEX_CONSTRAINT_GT || op == SQLITE_INDEX_CONSTRAINT_GE) {
    return Comparison::above;
  }
  const bool is_below = op == SQLITE_INDEX_CONSTRAINT_LT || op == SQLITE_INDEX_CONSTRAINT_LE;
  return is_below ? Comparison::below : Comparison::other;
}

Offer offer_in(sqlite3_index_info& info, const TableShape& shape) {
  Offer offer;
  for (int i = info.nConstraint - 1; i >= 0; --i) {
    const auto [column, op, usable, unused] = info.aConstraint[i];
    // What comes later is no comparison: IS NOT NULL, IS NULL, LIMIT, OFFSET and functions.
    if (op >= SQLITE_INDEX_CONSTRAINT_ISNOTNULL && op != SQLITE_INDEX_CONSTRAINT_IS) {
      continue;
    }
    if (const int argument = column - shape.columns; argument >= 0) {
      const unsigned equated = comparison_of(op) == Comparison::equal ? 1U << argument : 0;
      offer.named |= 1U << argument;
      offer.equated |= equated;
      if (usable != 0 && equated != 0) {
        offer.usable |= equated;
        offer.arguments[static_cast<std::size_t>(argument)] = i;
      }
      offer.on_option = usable != 0 && argument == shape.fewest() ? i : offer.on_option;
    } else if (const std::optional<Bound> bound = bound_on(shape, column, comparison_of(op));
               bound && usable != 0 && (shape.has_short_arguments() || !is_in_list(info, i)) &&
               sqlite3_stricmp(sqlite3_vtab_collation(&info, i), "BINARY") == 0) {
      offer.bounds[static_cast<std::size_t>(*bound)] = i;
    }
  }
  return offer;
}

// Gives the share of a whole scan's cost that is left. SQLite checks the bounds again.
double take_offer(const Offer& offer, const TableShape& shape, sqlite3_index_info& info,
                  Plan& plan) {
  int place = 0;
  for (; plan.arguments < offer.arguments.size() && offer.arguments[plan.arguments];
       ++plan.arguments) {
    constexpr int most_omitted = 16;  // `omit` is a hint, and only these constraints get it.
    const int i = *offer.arguments[plan.arguments];
    info.aConstraintUsage[i] = {++place, 1};
    if (i >= most_omitted && info.aConstraint[i].op == SQLITE_INDEX_CONSTRAINT_EQ) {
      plan.checked_again |= 1U << plan.arguments;
    }
  }
  const auto take = [&](Bound bound) {
    const Constraint constraint = offer.bounds[static_cast<std::size_t>(bound)];
    if (constraint) {
      plan.first_bound = place == static_cast<int>(plan.arguments) ? bound : plan.first_bound;
      info.aConstraintUsage[*constraint] = {++place, 0};
    }
    return constraint.has_value();
  };
  if (take(Bound::start) || take(Bound::label) || take(Bound::stop) || take(Bound::as_of)) {
    constexpr std::array names{"start=?", "label=?", "stop=?", "as_of=?"};  // for EXPLAIN to show
    info.idxStr = const_cast<char*>(names[static_cast<std::size_t>(plan.first_bound)]);
    // Long arguments cost over half of a scan to hand over, so an OR is not worth splitting.
    return shape.has_short_arguments() ? 0.05 : 0.6;
  }
  const double share = take(Bound::least_start) || take(Bound::least_end) ? 0.9 : 1;
  if (place == 0 && offer.on_option) {
    info.aConstraintUsage[*offer.on_option] = {1, 0};  // SQLite ignores a side that uses nothing.
    return share;
  }
  return take(Bound::greatest_start) ? 0.9 * share : share;
}

}  // namespace

int Plan::number() const {
  return static_cast<int>(arguments | checked_again << 8) | static_cast<int>(first_bound) << 4 |
         (is_runnable ? 128 : 0);
}

Plan Plan::of_number(int number) {
  return {static_cast<std::size_t>(number & 15), static_cast<Bound>(number >> 4 & 7),
          (number & 128) != 0, static_cast<unsigned>(number >> 8)};
}

int choose_plan(const TableShape& shape, sqlite3_index_info& info, LastQuestion& last) {
  const Offer offer = offer_in(info, shape);
  const auto read = static_cast<unsigned>(info.colUsed >> shape.columns) & shape.argument_bits();
  const bool is_complete = std::countr_one(offer.equated) >= shape.fewest();
  const bool reads_default = shape.shows_default && (read & ~offer.named) >> shape.fewest() != 0;
  if (is_complete && sqlite3_libversion_number() < 3'047'000) {
    last.columns_with_default = reads_default ? info.colUsed : 0;
  }
  if (offer.usable != offer.equated) {
    return SQLITE_CONSTRAINT;  // The table that supplies an argument must be read first.
  }
  Plan plan;
  const double share = take_offer(offer, shape, info, plan);
  // To filter by an argument that was not given would drop rows in silence.
  plan.is_runnable = (shape.arities >> plan.arguments & 1) != 0 &&
                     (offer.named | (reads_default ? 0 : read)) >> plan.arguments == 0;
  info.idxNum = plan.number();
  info.orderByConsumed = static_cast<int>(
      info.nOrderBy > 0 && info.aOrderBy[0].iColumn == start_column && info.aOrderBy[0].desc == 0);

  // With these rows to that cost, SQLite reads a table first if it can index the other side of a
  // join, and otherwise last. With many more it would never index groups, and with many fewer it
  // would scan the other side for each row.
  info.estimatedRows = static_cast<sqlite3_int64>(2'200 * share);
  info.estimatedCost = 10'000 * share;
  // SQLite takes the cheapest plan. So one scan in the default calendar must lose to the sides of
  // `cal IS 4 OR cal IS 7`, and a scan that lacks a required argument must lose to any other.
  const bool is_side_of_or =
      offer.named >> shape.fewest() != 0 && info.colUsed == last.columns_with_default;
  if (is_complete ? reads_default : !is_side_of_or) {
    info.estimatedCost = is_complete ? 1e9 * share : 1e99;
  }
  return SQLITE_OK;
}

}  // namespace reckon::sqlite

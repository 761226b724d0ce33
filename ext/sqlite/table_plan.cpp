#include "sqlite/table_plan.hpp"

#include <array>

namespace reckon::sqlite {
namespace {

constexpr int none = -1;

// The numbers of the constraints that a scan could use.
struct Offer {
  std::array<int, most_arguments> arguments{none, none, none, none, none};
  int on_option = none;  // any at all
  int equal = none;
  int lower = none;
  int upper = none;
  unsigned equated = 0;  // a bit for each argument, whether its value can be had yet or not
  unsigned usable = 0;
  unsigned compared = 0;  // in some way that gives it no value
};

void note_bound(sqlite3_index_info& info, int i, Offer& offer) {
  if (info.aConstraint[i].usable == 0 ||
      sqlite3_stricmp(sqlite3_vtab_collation(&info, i), "BINARY") != 0) {
    return;
  }
  const int op = info.aConstraint[i].op;
  if (op == SQLITE_INDEX_CONSTRAINT_EQ || op == SQLITE_INDEX_CONSTRAINT_IS) {
    offer.equal = i;
  } else if (op == SQLITE_INDEX_CONSTRAINT_GT || op == SQLITE_INDEX_CONSTRAINT_GE) {
    offer.lower = i;
  } else if (op == SQLITE_INDEX_CONSTRAINT_LT || op == SQLITE_INDEX_CONSTRAINT_LE) {
    offer.upper = i;
  }
}

Offer offer_in(sqlite3_index_info& info, const Signature& signature) {
  Offer offer;
  for (int i = info.nConstraint - 1; i >= 0; --i) {
    const auto [column, op, usable, unused] = info.aConstraint[i];
    // What comes later is no comparison: IS NOT NULL, IS NULL, LIMIT, OFFSET and functions.
    if (op >= SQLITE_INDEX_CONSTRAINT_ISNOTNULL && op != SQLITE_INDEX_CONSTRAINT_IS) {
      continue;
    }
    const int argument = column - signature.first_column;
    if (argument == static_cast<int>(signature.required) && usable != 0) {
      offer.on_option = i;
    }
    if (column == start_column) {
      note_bound(info, i, offer);
    } else if (argument >= 0 && op != SQLITE_INDEX_CONSTRAINT_EQ &&
               op != SQLITE_INDEX_CONSTRAINT_IS) {
      offer.compared |= 1U << argument;
    } else if (argument >= 0) {
      offer.equated |= 1U << argument;
      if (usable != 0) {
        offer.usable |= 1U << argument;
        offer.arguments[static_cast<std::size_t>(argument)] = i;
      }
    }
  }
  return offer;
}

// SQLite checks the bounds again, so they need only never drop a row that it would keep.
Plan take_offer(const Offer& offer, sqlite3_index_info& info) {
  Plan plan;
  int place = 0;
  for (; offer.arguments[plan.arguments] != none; ++plan.arguments) {
    info.aConstraintUsage[offer.arguments[plan.arguments]] = {++place, 1};
  }
  const auto take = [&](int constraint) {
    if (constraint != none) {
      info.aConstraintUsage[constraint] = {++place, 0};
    }
    return constraint != none;
  };
  plan.is_equality = take(offer.equal);
  plan.has_lower = !plan.is_equality && take(offer.lower);
  plan.has_upper = !plan.is_equality && take(offer.upper);
  if (place == 0) {
    take(offer.on_option);  // The planner ignores a side of an OR that uses no constraint.
  }
  return plan;
}

double bounded_share(const Plan& plan) {
  return (plan.has_lower ? 0.9 : 1) * (plan.has_upper ? 0.9 : 1);
}

void announce(const Plan& plan, sqlite3_index_info& info) {
  info.idxNum = plan.number();
  info.idxStr = plan.is_equality ? const_cast<char*>("start=?") : nullptr;  // for EXPLAIN to show
  info.orderByConsumed = static_cast<int>(
      info.nOrderBy > 0 && info.aOrderBy[0].iColumn == start_column && info.aOrderBy[0].desc == 0);
}

// A totals table takes 1, 2 or 4 arguments, and the query may use no hidden column beyond those.
void plan_totals(const Signature& signature, const Offer& offer, sqlite3_index_info& info) {
  Plan plan = take_offer(offer, info);
  const bool uses_another =
      info.colUsed >> (static_cast<std::size_t>(signature.first_column) + plan.arguments) != 0;
  plan.is_runnable = plan.arguments != 0 && plan.arguments != 3 && !uses_another;
  announce(plan, info);

  // Every scan must look at all of its days, so none is under half the cost of the whole. SQLite
  // therefore never splits an OR into scans, and a row is known by its start alone.
  const double share = (plan.is_equality ? 0.6 : 1) * bounded_share(plan);
  info.estimatedRows = static_cast<sqlite3_int64>(10'000 * share);
  info.estimatedCost = 10'000 * share;
}

}  // namespace

int Plan::number() const {
  return static_cast<int>(arguments) | (has_lower ? 8 : 0) | (has_upper ? 16 : 0) |
         (is_equality ? 32 : 0) | (is_runnable ? 64 : 0);
}

Plan Plan::of_number(int number) {
  return {static_cast<std::size_t>(number & 7), (number & 8) != 0, (number & 16) != 0,
          (number & 32) != 0, (number & 64) != 0};
}

int Planner::choose(const Signature& signature, sqlite3_index_info& info) {
  const Offer offer = offer_in(info, signature);
  const bool is_complete = (~offer.equated & ((1U << signature.required) - 1)) == 0;
  const bool has_option = offer.equated >> signature.required != 0;
  const bool names_option = (offer.equated | offer.compared) >> signature.required != 0;
  if (is_complete) {
    lacks_option_ = !has_option;
  }
  if (offer.usable != offer.equated) {
    return SQLITE_CONSTRAINT;  // The table that supplies an argument must be read first.
  }
  if (signature.has_totals) {
    plan_totals(signature, offer, info);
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
  info.estimatedRows = sqlite3_int64{weight} * (plan.is_equality ? 1 : 400);
  info.estimatedCost = weight * (plan.is_equality ? 20 : 400) * bounded_share(plan);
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

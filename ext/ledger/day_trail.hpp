// The entries of one day that have a balance. Each is a step from its balance less its amount to
// its balance, and the day is whole if its steps can be taken one after another.
//
//   +10 to 110, +30 to 160 and +20 to 130 lead from 100 to 160
#pragma once

#include <span>

#include "base/list.hpp"
#include "ledger/stated_balances.hpp"

namespace reckon {

inline const StatedBalance& stated_in(const Dated* row) {
  return *static_cast<const StatedBalance*>(row);
}

class DayTrail {
 public:
  // Every amount is taken by that sign.
  DayTrail(int sign, const Heap& heap) : sign_(sign), by_balance_(heap), nodes_(heap) {}

  void reset(std::span<const Dated*> entries) {
    entries_ = entries;
    by_balance_.clear();
  }

  struct Route {
    const Dated* first = nullptr;  // the entry with which it starts, or null if there is no route
    bool is_round = false;         // It ends where it starts, so any entry may be the first.
    const Dated* stray = nullptr;  // if there is none, an entry that no other leads to or follows
  };
  Result<Route> find_route();

  // Whether some entry has that balance.
  Result<bool> passes(const Number& balance);

  [[nodiscard]] Number balance_before(const Dated* entry, DecimalBuffer& buffer) const;

 private:
  // A balance, in sets of those that steps connect.
  struct Node {
    std::size_t parent = 0;
    std::ptrdiff_t departures = 0;  // less arrivals
  };

  [[nodiscard]] bool follows(const Dated* later, const Dated* earlier) const;
  Result<Route> search();
  Status sort();
  [[nodiscard]] std::size_t node_of(const Number& balance) const;
  std::size_t root_of(std::size_t node);

  int sign_;
  std::span<const Dated*> entries_;
  List<const Dated*> by_balance_;  // once it is needed
  List<Node> nodes_;
};

}  // namespace reckon

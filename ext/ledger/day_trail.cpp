#include "ledger/day_trail.hpp"

#include <algorithm>

namespace reckon {
namespace {

[[gnu::noinline]] int compare_balance(const Dated* entry, const Number& balance) {
  DecimalBuffer buffer;
  return compare(stated_in(entry).balance.value(buffer), balance);
}

}  // namespace

Number DayTrail::balance_before(const Dated* entry, DecimalBuffer& buffer) const {
  DecimalBuffer other;
  const StatedBalance& stated = stated_in(entry);
  return add(stated.balance.value(buffer), stated.amount.value(other), -sign_, buffer);
}

bool DayTrail::follows(const Dated* later, const Dated* earlier) const {
  DecimalBuffer buffer;
  return compare_balance(earlier, balance_before(later, buffer)) == 0;
}

Result<DayTrail::Route> DayTrail::find_route() {
  // Most files have them in order already, one way or the other.
  const std::size_t last = entries_.size() - 1;
  for (const bool is_reversed : {false, true}) {
    const auto at = [&](std::size_t i) { return entries_[is_reversed ? last - i : i]; };
    std::size_t reached = 0;
    while (reached < last && follows(at(reached + 1), at(reached))) {
      ++reached;
    }
    if (reached == last) {
      return Route{at(0), follows(at(0), at(last))};
    }
  }
  return search();
}

// Euler's rule: the steps all connect, and only the start is left more often than it is reached.
Result<DayTrail::Route> DayTrail::search() {
  RECKON_CHECK(sort());
  const std::size_t unreached = entries_.size();
  nodes_.clear();
  for (std::size_t node = 0; node <= unreached; ++node) {
    RECKON_CHECK(nodes_.push({node}));
  }
  DecimalBuffer buffer;
  const auto from = [&](const Dated* entry) { return node_of(balance_before(entry, buffer)); };
  const auto to = [&](const Dated* entry) {
    return node_of(stated_in(entry).balance.value(buffer));
  };
  for (const Dated* entry : entries_) {
    const std::size_t start = from(entry);
    const std::size_t end = to(entry);
    ++nodes_[start].departures;
    --nodes_[end].departures;
    nodes_[root_of(start)].parent = root_of(end);
  }
  std::ptrdiff_t starts = 0;
  for (const Node& node : nodes_) {
    starts += std::max<std::ptrdiff_t>(node.departures, 0);
  }
  Route route{entries_[0], starts == 0, entries_.back()};
  bool is_connected = true;
  for (const Dated* entry : entries_) {
    const bool may_start = nodes_[from(entry)].departures > 0;
    const bool is_apart = root_of(to(entry)) != root_of(to(entries_[0]));
    route.first = may_start ? entry : route.first;
    route.stray = may_start && nodes_[to(entry)].departures < 0 && entry != entries_[0] &&
                          route.stray == entries_.back()
                      ? entry
                      : route.stray;
    is_connected = is_connected && !is_apart;
  }
  route.first = is_connected && starts <= 1 ? route.first : nullptr;
  return route;
}

Result<bool> DayTrail::passes(const Number& balance) {
  RECKON_CHECK(sort());
  return node_of(balance) != entries_.size();
}

Status DayTrail::sort() {
  if (by_balance_.size() == entries_.size()) {
    return success;
  }
  RECKON_CHECK(by_balance_.resize(entries_.size()));
  std::ranges::copy(entries_, by_balance_.begin());
  const auto is_lower = [](const Dated* a, const Dated* b) {
    DecimalBuffer buffer;
    return compare_balance(a, stated_in(b).balance.value(buffer)) < 0;
  };
  // A heap's sort is a fraction of the code of std::sort.
  std::ranges::make_heap(by_balance_, is_lower);
  std::ranges::sort_heap(by_balance_, is_lower);
  return success;
}

// The place of the first entry with that balance, or the number of entries if there is none.
std::size_t DayTrail::node_of(const Number& balance) const {
  const Dated** found = std::ranges::partition_point(
      by_balance_, [&balance](const Dated* entry) { return compare_balance(entry, balance) < 0; });
  return found != by_balance_.end() && compare_balance(*found, balance) == 0
             ? static_cast<std::size_t>(found - by_balance_.begin())
             : entries_.size();
}

std::size_t DayTrail::root_of(std::size_t node) {
  while (nodes_[node].parent != node) {
    node = nodes_[node].parent = nodes_[nodes_[node].parent].parent;
  }
  return node;
}

}  // namespace reckon

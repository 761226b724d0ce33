// Registers each kind of definition that ext/functions lists.
#pragma once

#include <cstddef>
#include <utility>

#include "sqlite/aggregate.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/scalar.hpp"
#include "sqlite/table/table.hpp"

namespace reckon::sqlite {

struct Adapter {
  Registry& registry;

  template <auto Body, std::size_t... Arity>
  void operator()(Scalar<Body, Arity...> function) {
    (registry.add_scalar(function.name, Arity, scalar<Body, Arity>, function.results,
                         function.unit),
     ...);
  }

  template <class State, std::size_t... Arity>
  void operator()(Window<State, Arity...> function) {
    (registry.add_aggregate(function.name, Arity,
                            window_callbacks<State>(std::make_index_sequence<Arity>())),
     ...);
  }

  template <class State, std::size_t... Arity>
  void operator()(Aggregate<State, Arity...> function) {
    (registry.add_aggregate(function.name, Arity,
                            aggregate_callbacks<State>(std::make_index_sequence<Arity>())),
     ...);
  }

  template <class State>
  void operator()(Variadic<State> function) {
    registry.add_scalar(function.name, -1, variadic<State>, Results::never_change);
  }

  template <class Rows>
  void operator()(const Table<Rows>& table) {
    registry.add_table(table, module_of<Rows>);
  }

  // For UTF-8 only. SQLite converts other text first, so every database has the same order.
  template <auto Compare>
  void operator()(Collation<Compare> collation) {
    const auto compare = [](void* /*data*/, int size_a, const void* a, int size_b, const void* b) {
      return Compare({static_cast<const char*>(a), static_cast<std::size_t>(size_a)},
                     {static_cast<const char*>(b), static_cast<std::size_t>(size_b)});
    };
    registry.add(collation.name, [&](sqlite3* db) {
      return sqlite3_create_collation(db, collation.name, SQLITE_UTF8, nullptr, compare);
    });
  }
};

}  // namespace reckon::sqlite

// Makes an aggregate of a class that keeps one group's state.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

#include "sqlite/arguments.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {

template <class State, int Weight, std::size_t... Index>
[[gnu::flatten]] void add_row(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  // SQLite zeroes this memory when it first hands it over, and frees it without a destructor.
  static_assert(alignof(State) <= 8);
  auto* state = static_cast<State*>(sqlite3_aggregate_context(context, sizeof(State)));
  std::array<DecimalBuffer, sizeof...(Index)> buffers;
  const Status status = state != nullptr
                            ? state->add(Weight, heap, input_of(values[Index], buffers[Index])...)
                            : no_memory();
  if (!status) {
    fail(context, {values, sizeof...(Index)}, status.error());  // which does nothing for NULL
  }
}

// SQLite makes the last call for every group, even when a statement is cut short.
template <class State, bool Last>
[[gnu::flatten]] void report(sqlite3_context* context) {
  if (const auto* state = static_cast<const State*>(sqlite3_aggregate_context(context, 0))) {
    finish<Handover::by_length>(context, {}, state->result());
    if (Last) {
      state->release(heap);
    }
  }
}

template <class State, std::size_t... Index>
constexpr WindowCallbacks window_callbacks(std::index_sequence<Index...> /*arguments*/) {
  return {add_row<State, 1, Index...>, add_row<State, -1, Index...>, report<State, false>,
          report<State, true>};
}

}  // namespace reckon::sqlite

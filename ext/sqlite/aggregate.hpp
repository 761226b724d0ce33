// Makes an aggregate of a class that keeps one group's state.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

#include "base/flatten.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {

// One flattened copy both adds rows and takes them out.
template <class State, std::size_t... Index>
[[gnu::noinline]] RECKON_FLATTEN void weigh_row(sqlite3_context* context, int weight,
                                                sqlite3_value** values) {
  // SQLite zeroes this memory when it first hands it over, and frees it without a destructor.
  static_assert(alignof(State) <= 8);
  auto* state = static_cast<State*>(sqlite3_aggregate_context(context, sizeof(State)));
  std::array<DecimalBuffer, sizeof...(Index)> buffers;
  const Status status = state != nullptr
                            ? state->add(weight, heap, input_of(values[Index], buffers[Index])...)
                            : no_memory();
  if (!status) {
    fail(context, {values, sizeof...(Index)}, status.error());  // which does nothing for NULL
  }
}

template <class State, int Weight, std::size_t... Index>
void add_row(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  weigh_row<State, Index...>(context, Weight, values);
}

// SQLite makes the last call for every group, even when a statement is cut short.
template <class State, bool Last>
RECKON_FLATTEN void report(sqlite3_context* context) {
  if (const auto* state = static_cast<const State*>(sqlite3_aggregate_context(context, 0))) {
    finish(context, {}, state->result());
    if (Last) {
      state->release(heap);
    }
  }
}

template <class State>
void hand_over(sqlite3_context* context) {
  State no_rows{};
  void* memory = sqlite3_aggregate_context(context, 0);
  State& state = memory != nullptr ? *static_cast<State*>(memory) : no_rows;
  const Result<HeapText> result = state.take_result(heap);
  state.release(heap);
  if (result) {
    sqlite3_result_text(context, result->text, -1, heap.release);
  } else {
    fail(context, {}, result.error());
  }
}

template <class State, std::size_t... Index>
constexpr AggregateCallbacks aggregate_callbacks(std::index_sequence<Index...> /*arguments*/) {
  return {add_row<State, 1, Index...>, nullptr, nullptr, hand_over<State>};
}

template <class State, std::size_t... Index>
constexpr AggregateCallbacks window_callbacks(std::index_sequence<Index...> /*arguments*/) {
  return {add_row<State, 1, Index...>, add_row<State, -1, Index...>, report<State, false>,
          report<State, true>};
}

}  // namespace reckon::sqlite

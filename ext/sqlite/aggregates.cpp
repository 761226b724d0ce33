// typed_sum and typed_avg, as aggregates and as window functions.
#include <array>
#include <cstddef>
#include <type_traits>

#include "sqlite/arguments.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"
#include "typed/mean.hpp"
#include "typed/sum.hpp"

namespace reckon::sqlite {
namespace {

// At that size a group's state can reuse the block that held the last group's text.
static_assert(sizeof(Sum) <= 32);

constexpr Heap heap{[](std::size_t size) { return sqlite3_malloc64(size); },
                    [](void* block) { sqlite3_free(block); }};

template <class State, int Weight, std::size_t... Index>
[[gnu::flatten]] void add_row(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  // SQLite zeroes this memory when it first hands it over, and frees it without a destructor.
  static_assert(std::is_trivial_v<State> && alignof(State) <= 8);
  auto* state = static_cast<State*>(sqlite3_aggregate_context(context, sizeof(State)));
  std::array<Room, sizeof...(Index)> rooms;
  Status status = state != nullptr
                      ? state->add(Weight, heap, input_of(values[Index], rooms[Index])...)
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
void add_aggregate(Registry& registry, const char* name) {
  registry.add(name, [name](sqlite3* db) {
    return sqlite3_create_window_function(db, name, sizeof...(Index), function_flags,
                                          const_cast<char*>(name), add_row<State, 1, Index...>,
                                          report<State, true>, report<State, false>,
                                          add_row<State, -1, Index...>, nullptr);
  });
}

}  // namespace

void add_aggregates(Registry& registry) {
  add_aggregate<Sum, 0>(registry, "typed_sum");
  add_aggregate<Mean, 0>(registry, "typed_avg");
  add_aggregate<Mean, 0, 1>(registry, "typed_avg");
}

}  // namespace reckon::sqlite

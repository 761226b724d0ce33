// typed_sum, as an aggregate and as a window function.
#include <cstddef>
#include <type_traits>

#include "sqlite/arguments.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"
#include "typed/sum.hpp"

namespace reckon::sqlite {
namespace {

// SQLite zeroes a group's memory when it first hands it over, and frees it without a destructor.
// At 32 bytes or less it can reuse the block that held the last group's text.
static_assert(std::is_trivial_v<Sum> && alignof(Sum) <= 8 && sizeof(Sum) <= 32);

constexpr Heap heap{[](std::size_t size) { return sqlite3_malloc64(size); },
                    [](void* block) { sqlite3_free(block); }};

template <int Weight>
[[gnu::flatten]] void add_row(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  auto* sum = static_cast<Sum*>(sqlite3_aggregate_context(context, sizeof(Sum)));
  Room room;
  Status status = sum != nullptr ? sum->add(input_of(values[0], room), Weight, heap) : no_memory();
  if (!status) {
    fail(context, {values, 1}, status.error());  // which does nothing for NULL
  }
}

// SQLite makes the last call for every group, even when a statement is cut short.
template <bool Last>
[[gnu::flatten]] void report_total(sqlite3_context* context) {
  if (const auto* sum = static_cast<const Sum*>(sqlite3_aggregate_context(context, 0))) {
    finish(context, {}, sum->total());
    if (Last) {
      sum->release(heap);
    }
  }
}

}  // namespace

void add_sum_function(Registry& registry) {
  static constexpr const char* name = "typed_sum";
  registry.add(name, [](sqlite3* db) {
    return sqlite3_create_window_function(db, name, 1, function_flags, const_cast<char*>(name),
                                          add_row<1>, report_total<true>, report_total<false>,
                                          add_row<-1>, nullptr);
  });
}

}  // namespace reckon::sqlite

// typed_sum, as an aggregate and as a window function.
#include <array>
#include <cstddef>
#include <new>
#include <type_traits>

#include "decimal/real.hpp"
#include "decimal/small.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/message.hpp"
#include "sqlite/parameters.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"
#include "typed/sum.hpp"

namespace reckon::sqlite {
namespace {

// SQLite zeroes this memory when it first hands it over, and frees it without a destructor.
struct Slot {
  Sum* sum;
  alignas(Sum) std::array<std::byte, sizeof(Sum)> storage;
};
static_assert(std::is_trivially_destructible_v<Sum> && alignof(Slot) <= 8);

bool add_fast(Sum& sum, sqlite3_value* argument, int weight) {
  const int type = sqlite3_value_type(argument);
  if (type == SQLITE_INTEGER) {
    sum.add_integer(sqlite3_value_int64(argument), weight);
    return true;
  }
  if (type == SQLITE_FLOAT) {
    const std::optional<SmallDecimal> real = shortest_small_decimal(sqlite3_value_double(argument));
    if (real) {
      sum.add_real(*real, weight);
    }
    return real.has_value();
  }
  const std::optional<SmallDecimal> number = read_small_decimal(text_or_nothing(argument, type));
  if (number) {
    sum.add_text(*number, weight);
  }
  return number.has_value();
}

[[gnu::noinline]] void add_generally(Sum& sum, sqlite3_context* context, Arguments arguments,
                                     int weight) {
  const Result<Operand> operand = read_parameter<Operand>(arguments[0]);
  if (const Status status = operand ? sum.add(operand->value, weight) : operand.error(); !status) {
    fail(context, arguments, status.error());  // which does nothing for NULL
  }
}

template <int Weight>
void add_row(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  auto* slot = static_cast<Slot*>(sqlite3_aggregate_context(context, sizeof(Slot)));
  if (slot == nullptr) {
    sqlite3_result_error_nomem(context);
    return;
  }
  if (slot->sum == nullptr) {
    slot->sum = new (slot->storage.data()) Sum;
  }
  if (!add_fast(*slot->sum, values[0], Weight)) {
    add_generally(*slot->sum, context, {values, 1}, Weight);
  }
}

void report_total(sqlite3_context* context) {
  const auto* slot = static_cast<const Slot*>(sqlite3_aggregate_context(context, 0));
  if (const Result<Value> total = slot != nullptr ? slot->sum->total() : missing()) {
    set_result(context, *total);
  } else {
    fail(context, {}, total.error());
  }
}

}  // namespace

void add_sum_function(Registry& registry) {
  static constexpr const char* name = "typed_sum";
  registry.add(name, [](sqlite3* db) {
    return sqlite3_create_window_function(db, name, 1, function_flags, const_cast<char*>(name),
                                          add_row<1>, report_total, report_total, add_row<-1>,
                                          nullptr);
  });
}

}  // namespace reckon::sqlite

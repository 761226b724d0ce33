// Typed values, their arithmetic and their order.
#include "sqlite/fast_arithmetic.hpp"
#include "sqlite/scalar.hpp"
#include "typed/arithmetic.hpp"
#include "typed/cast.hpp"
#include "typed/collation.hpp"
#include "typed/literal.hpp"

namespace reckon::sqlite {
namespace {

Result<Literal> typed(const Value& value, const Type& type) {
  RECKON_TRY(converted, cast(value, type));
  return Literal{converted};
}

Result<Type> typed_type(const Operand& operand) { return operand.value.type; }

Result<Type> typed_sub_type(const Operand& a, const Operand& b, MaxDigits max_digits) {
  return result_type(Operator::subtract, a.value.type, b.value.type, max_digits.count);
}

template <Operator Op>
Result<Value> calculate(const Operand& a, const Operand& b, MaxDigits max_digits) {
  return apply(Op, a.value, b.value, max_digits.count);
}

Result<int> typed_cmp(const Operand& a, const Operand& b) { return compare(a.value, b.value); }

Result<double> interval_total(const Interval& interval, NamedUnit in) {
  return total_in(interval, in.unit);
}

template <Operator Op>
void add_operator(Registry& registry, const char* name) {
  registry.add_function(name, 2, tuned_scalar<calculate<Op>, apply_fast<Op>>);
  add_scalar<calculate<Op>, 3>(registry, name);
}

int collate_typed(void* /*user_data*/, int size_a, const void* a, int size_b, const void* b) {
  return collate({static_cast<const char*>(a), static_cast<std::size_t>(size_a)},
                 {static_cast<const char*>(b), static_cast<std::size_t>(size_b)});
}

}  // namespace

void add_typed_functions(Registry& registry) {
  add_scalar<typed, 2>(registry, "typed");
  add_scalar<typed_type, 1>(registry, "typed_type");
  add_scalar<typed_sub_type, 2, 3>(registry, "typed_sub_type");
  add_operator<Operator::subtract>(registry, "typed_sub");
  add_operator<Operator::add>(registry, "typed_add");
  add_operator<Operator::multiply>(registry, "typed_mul");
  registry.add_function("typed_cmp", 2, tuned_scalar<typed_cmp, compare_fast>);
  add_scalar<interval_total, 2>(registry, "interval_total");
  // For UTF-8 only. SQLite converts other text first, so every database has the same order.
  registry.add("COLLATE typed", [](sqlite3* db) {
    return sqlite3_create_collation(db, "typed", SQLITE_UTF8, nullptr, collate_typed);
  });
}

}  // namespace reckon::sqlite

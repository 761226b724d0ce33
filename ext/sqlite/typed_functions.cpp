// Typed values, their arithmetic and their order.
#include "sqlite/scalar.hpp"
#include "typed/arithmetic.hpp"
#include "typed/cast.hpp"
#include "typed/collation.hpp"
#include "typed/literal.hpp"

namespace reckon::sqlite {
namespace {

Answer typed(const Input& input, const Type& type) {
  RECKON_TRY(value, value_of(input));
  RECKON_TRY(converted, cast(value, type, *input.room));
  return Written<Literal>{{converted}};
}

Answer typed_type(const Value& operand) { return Written<Type>{operand.type}; }

Answer typed_sub_type(const Value& a, const Value& b, MaxDigits max_digits) {
  RECKON_TRY(type, result_type(Operator::subtract, a.type, b.type, max_digits.count));
  return Written<Type>{type};
}

template <Operator Op>
Answer calculate(const Value& a, const Value& b, MaxDigits max_digits) {
  return apply(Op, a, b, max_digits.count);
}

Result<int> typed_cmp(const Value& a, const Value& b) { return compare(a, b); }

Result<double> interval_total(const Interval& interval, NamedUnit in) {
  return total_in(interval, in.unit);
}

int collate_typed(void* /*user_data*/, int size_a, const void* a, int size_b, const void* b) {
  return collate({static_cast<const char*>(a), static_cast<std::size_t>(size_a)},
                 {static_cast<const char*>(b), static_cast<std::size_t>(size_b)});
}

}  // namespace

void add_typed_functions(Registry& registry) {
  add_inner_scalar<typed, 2>(registry, "typed");
  add_scalar<typed_type, 1>(registry, "typed_type");
  add_scalar<typed_sub_type, 2, 3>(registry, "typed_sub_type");
  add_scalar<calculate<Operator::subtract>, 2, 3>(registry, "typed_sub");
  add_scalar<calculate<Operator::add>, 2, 3>(registry, "typed_add");
  add_inner_scalar<calculate<Operator::multiply>, 2, 3>(registry, "typed_mul");
  add_scalar<typed_cmp, 2>(registry, "typed_cmp");
  add_scalar<interval_total, 2>(registry, "interval_total");
  // For UTF-8 only. SQLite converts other text first, so every database has the same order.
  registry.add("COLLATE typed", [](sqlite3* db) {
    return sqlite3_create_collation(db, "typed", SQLITE_UTF8, nullptr, collate_typed);
  });
}

}  // namespace reckon::sqlite

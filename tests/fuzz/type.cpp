#include "fuzz/fuzz.hpp"
#include "typed/arithmetic.hpp"
#include "typed/cast.hpp"
#include "typed/literal.hpp"
#include "typed/operand.hpp"

namespace reckon::test {
namespace {

void check_conversion(std::string_view text, std::string_view type_text) {
  const Result<Type> type = read_type(type_text);
  const TextArgument argument(text);
  const Result<Value> value = value_of(argument.input());
  if (!accepted(type) || !accepted(value)) {
    return;
  }
  require(text_of(read_type(text_of(*type))) == text_of(*type), "a printed type reads back");
  if (const Result<Value> converted = cast(*value, *type, *argument.input().buffer);
      accepted(converted)) {
    const std::string literal = text_of(Literal{*converted});
    const TextArgument stored(literal);
    const Result<Value> again = stored.operand();
    require(again && text_of(Literal{*again}) == literal, "a printed literal reads back");
  }
}

void check_arithmetic(const Value& a, const Value& b) {
  for (const Operator op : {Operator::subtract, Operator::add, Operator::multiply}) {
    if (const Answer answer = apply(op, a, b, max_precision); accepted(answer)) {
      const std::string text = text_of(answer);
      require(text == text_of(apply_by_table(op, a, b, max_precision)), "a short cut agrees");
      require(static_cast<bool>(TextArgument(text).operand()), "a result is an operand");
      require(text_of(result_type(op, a.type, b.type, max_precision)) ==
                  text_of(result_type(op, b.type, a.type, max_precision)),
              "the order of the operands never changes the type");
    }
  }
  if (const Result<int> order = compare(a, b); accepted(order)) {
    require(*order == -*compare(b, a), "comparison is antisymmetric");
  }
}

}  // namespace

// The text is a value, a newline, and then a type or a second value.
void check(std::string_view text) {
  const std::string_view first = head(text, text.find('\n'));
  const std::string_view second = after(text, first.size() + 1);
  check_conversion(first, second);
  const TextArgument left(first);
  const TextArgument right(second);
  const Result<Value> a = left.operand();
  const Result<Value> b = right.operand();
  if (accepted(a) && accepted(b)) {
    check_arithmetic(*a, *b);
  }
}

}  // namespace reckon::test

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "support/samples.hpp"
#include "typed/arithmetic.hpp"
#include "typed/collation.hpp"
#include "typed/convert.hpp"
#include "typed/literal.hpp"
#include "typed/operand.hpp"

namespace reckon::test {
namespace {

// Through text, as it would be in SQL.
std::string calculate(Operator op, const std::string& a, const std::string& b) {
  return text_of(apply(op, *TextArgument(a).operand(), *TextArgument(b).operand(), max_precision));
}

constexpr int kinds = 5;

std::string sample_text(Samples& samples, int kind) {
  switch (kind) {
    case 0:
      return text_of(samples.date());
    case 1:
      return text_of(samples.timestamp());
    case 2:
      return text_of(samples.time());
    case 3:
      return text_of(read_decimal(samples.decimal(40, 40)));
    default:
      return text_of(samples.interval());
  }
}

TEST(TypedValues, ReadBackFromTheirTextAndTheirLiteral) {
  Samples samples;
  int checked = 0;
  for (; checked < 50'000; ++checked) {
    const std::string text = sample_text(samples, checked % kinds);
    const TextArgument plain(text);
    const Result<Value> value = plain.operand();
    ASSERT_EQ(text_of(value), text);
    const std::string literal = text_of(Literal{*value});
    const TextArgument typed(literal);
    const Result<Value> declared = typed.operand();
    ASSERT_EQ(text_of(declared), text) << literal;
    ASSERT_EQ(text_of(declared->type), text_of(value->type)) << literal;
  }
  EXPECT_EQ(checked, 50'000);
}

TEST(TypedValues, AddingADifferenceGivesTheValueBack) {
  Samples samples;
  int checked = 0;
  for (int i = 0; i < 50'000; ++i) {
    const std::string a = sample_text(samples, i % kinds);
    const std::string b = sample_text(samples, i % kinds);
    const std::string difference = calculate(Operator::subtract, a, b);
    if (difference.starts_with("error") && a.starts_with("INTERVAL")) {
      continue;  // They are of two families, or too far apart.
    }
    const std::string again = calculate(Operator::add, b, difference);
    ASSERT_EQ(text_of(compare(*TextArgument(again).operand(), *TextArgument(a).operand())), "0")
        << a << " less " << b << " is " << difference;
    ++checked;
  }
  EXPECT_GT(checked, 45'000);
}

std::vector<std::string> texts_to_sort() {
  Samples samples;
  std::vector<std::string> texts{
      "", "-", "0", "-0", "0.00", "-0.0", ".5", "1.", std::string("1\0", 2), "\xFF"};
  while (texts.size() < 900) {
    const std::string text = samples.one_of(
        {samples.decimal(2, 2), samples.decimal(30, 30), text_of(samples.interval())});
    texts.push_back(samples.between(0, 3) == 0 ? samples.damaged(text) : text);
  }
  return texts;
}

// An order is total exactly if every pair compares as its places in one ranking do.
TEST(Collation, IsATotalOrder) {
  std::vector<std::string> texts = texts_to_sort();
  std::stable_sort(texts.begin(), texts.end(),
                   [](const auto& a, const auto& b) { return collate(a, b) < 0; });
  std::vector<int> ranks{0};
  for (std::size_t i = 1; i < texts.size(); ++i) {
    ranks.push_back(ranks.back() + static_cast<int>(collate(texts[i - 1], texts[i]) != 0));
  }
  int checked = 0;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    for (std::size_t j = 0; j < texts.size(); ++j, ++checked) {
      ASSERT_EQ(collate(texts[i], texts[j]), std::clamp(ranks[i] - ranks[j], -1, 1))
          << texts[i] << " and " << texts[j];
    }
  }
  EXPECT_EQ(checked, 900 * 900);
}

TEST(Collation, OrdersNumbersAndIntervalsByValue) {
  Samples samples;
  int checked = 0;
  for (int i = 0; i < 40'000; ++i) {
    const std::string a = i % 2 == 0 ? samples.decimal(3, 3) : text_of(samples.interval());
    const std::string b = i % 2 == 0 ? samples.decimal(3, 3) : text_of(samples.interval());
    if (const Result<int> order = compare(*TextArgument(a).operand(), *TextArgument(b).operand())) {
      ASSERT_EQ(collate(a, b), *order) << a << " and " << b;
      ++checked;
    }
  }
  EXPECT_GT(checked, 30'000);
}

}  // namespace
}  // namespace reckon::test

// The fast readers and kernels may decline, but must never disagree with the general ones.
#include <gtest/gtest.h>

#include <vector>

#include "date/clean.hpp"
#include "date/read.hpp"
#include "decimal/read.hpp"
#include "decimal/small.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

// Calls `read` on a copy with no byte to spare, so that a sanitizer sees any overrun.
template <class Reader>
auto read_exactly(const std::string& text, Reader read) {
  const std::vector<char> bytes(text.begin(), text.end());
  return read(std::string_view(bytes.data(), bytes.size()));
}

TEST(FastPath, ReadsDatesAsTheGeneralReaderDoes) {
  Samples samples;
  int accepted = 0;
  for (int i = 0; i < 400'000; ++i) {
    const bool clean = i % 4 == 0;
    const std::string text =
        clean ? samples.clean_datetime() : samples.damaged(samples.clean_datetime());
    const std::optional<DateTime> fast = read_exactly(text, read_clean_datetime);
    ASSERT_TRUE(fast || !clean) << text;
    if (fast) {
      const Result<DateTime> general = read_datetime(text);
      ASSERT_TRUE(general && *general == *fast) << text;
      ++accepted;
    }
  }
  EXPECT_GT(accepted, 120'000);
}

TEST(FastPath, ReadsAndWritesDecimalsAsTheGeneralPathDoes) {
  Samples samples;
  int accepted = 0;
  for (int i = 0; i < 400'000; ++i) {
    const bool clean = i % 2 == 0;
    const std::string text =
        clean ? samples.decimal(14, 10) : samples.damaged(samples.decimal(14, 10));
    const std::optional<SmallDecimal> fast = read_exactly(text, read_small_decimal);
    ASSERT_TRUE(fast || !clean || text.size() > 18) << text;
    if (fast) {
      ASSERT_EQ(text_of(*fast), text_of(read_decimal(text))) << text;
      ++accepted;
    }
  }
  EXPECT_GT(accepted, 200'000);
}

TEST(FastPath, CalculatesAsDecimalDoes) {
  Samples samples;
  const auto sample = [&samples] {
    const auto bits = static_cast<std::int64_t>(samples.bits());
    return SmallDecimal{
        samples.one_of({INT64_MIN, INT64_MAX, bits, bits >> 20, bits >> 40, bits >> 60}),
        samples.one_of({0, 2, samples.between(0, 18)})};
  };
  int answered = 0;
  for (int i = 0; i < 100'000; ++i) {
    const SmallDecimal a = sample();
    const SmallDecimal b = sample();
    for (const auto& [fast, general] : {std::pair{add(a, b, 1), Decimal(a) + Decimal(b)},
                                        std::pair{add(a, b, -1), Decimal(a) - Decimal(b)},
                                        std::pair{multiply(a, b), Decimal(a) * Decimal(b)}}) {
      ASSERT_TRUE(!fast || text_of(*fast) == text_of(general)) << text_of(a) << ' ' << text_of(b);
      answered += static_cast<int>(fast.has_value());
    }
  }
  EXPECT_GT(answered, 100'000);
}

TEST(FastPath, PrintsIntegersAsTheStandardLibraryDoes) {
  Samples samples;
  int checked = 0;
  for (; checked < 300'000; ++checked) {
    const std::uint64_t power = powers_of_ten[samples.bits() % powers_of_ten.size()];
    const std::uint64_t value =
        samples.one_of({power, power - 1, samples.bits() >> (checked % 64)});
    PrintBuffer buffer;
    ASSERT_EQ(std::string(buffer.data(), print_number(buffer.data(), value)),
              std::to_string(value));
  }
  EXPECT_EQ(checked, 300'000);
}

}  // namespace
}  // namespace reckon::test

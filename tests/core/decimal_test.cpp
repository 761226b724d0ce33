#include "decimal/decimal.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "decimal/accumulator.hpp"
#include "decimal/real.hpp"
#include "read/amount/amount.hpp"
#include "support/decimal_operators.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

using Wide = __int128_t;

Wide ten_to(int exponent) {
  return exponent == 0 ? 1
                       : Wide{power_of_ten(exponent / 2)} * power_of_ten(exponent - exponent / 2);
}

std::string wide_text(Wide coefficient, int scale) {
  std::string text;
  for (Wide rest = coefficient < 0 ? -coefficient : coefficient;
       rest != 0 || std::ssize(text) <= scale; rest /= 10) {
    text.insert(text.begin(), static_cast<char>('0' + rest % 10));
  }
  if (scale > 0) {
    text.insert(text.end() - scale, '.');
  }
  return coefficient < 0 ? "-" + text : text;
}

SmallDecimal sample_small(Samples& samples) {
  const std::int64_t size = std::stoll(samples.digits(samples.between(1, 18)));
  return {samples.coin() ? size : -size, samples.between(0, 18)};
}

TEST(Decimal, AgreesWith128BitIntegers) {
  Samples samples;
  int checked = 0;
  for (; checked < 100'000; ++checked) {
    const SmallDecimal a = sample_small(samples);
    const SmallDecimal b = sample_small(samples);
    const int scale = std::max(a.scale, b.scale);
    const Wide left = a.coefficient * ten_to(scale - a.scale);
    const Wide right = b.coefficient * ten_to(scale - b.scale);
    const Wide product = Wide{a.coefficient} * b.coefficient;
    const int dropped = samples.between(0, a.scale + b.scale);
    const Wide rounded =
        (product + (product < 0 ? -1 : 1) * (ten_to(dropped) / 2)) / ten_to(dropped);

    ASSERT_EQ(text_of(Decimal(a) + Decimal(b)), wide_text(left + right, scale));
    ASSERT_EQ(text_of(Decimal(a) - Decimal(b)), wide_text(left - right, scale));
    ASSERT_EQ(text_of(Decimal(a) * Decimal(b)), wide_text(product, a.scale + b.scale));
    ASSERT_EQ(text_of(at_scale(Decimal(a) * Decimal(b), a.scale + b.scale - dropped)),
              wide_text(rounded, a.scale + b.scale - dropped));
    ASSERT_EQ(compare(Decimal(a), Decimal(b)), (left > right) - (left < right));
  }
  EXPECT_EQ(checked, 100'000);
}

TEST(Decimal, KeepsTheLawsOfArithmeticAtFullSize) {
  Samples samples;
  int checked = 0;
  for (; checked < 2000; ++checked) {
    const Decimal a = *read_decimal(samples.decimal(499, 500));
    const Decimal b = *read_decimal(samples.decimal(499, 500));
    ASSERT_EQ(compare(b + (a - b), a), 0) << text_of(a) << ' ' << text_of(b);
    ASSERT_EQ(text_of((a + b) * (a - b)), text_of((a * a - b * b)))
        << text_of(a) << ' ' << text_of(b);
    ASSERT_EQ(text_of(read_decimal(text_of(a))), text_of(a));
  }
  EXPECT_EQ(checked, 2000);
}

TEST(Decimal, HasRoomForTheWidestOperands) {
  const std::string nines(1000, '9');
  const Decimal largest = *read_decimal(nines);
  EXPECT_EQ(text_of(largest * largest), nines.substr(1) + "8" + std::string(999, '0') + "1");
  constexpr Heap heap{std::malloc, std::free};
  Accumulator sum;
  DecimalBuffer buffer;
  EXPECT_TRUE(sum.add({*read_decimal("0." + nines), buffer}, 1, heap));
  EXPECT_TRUE(sum.add({largest, buffer}, 1, heap));
  EXPECT_EQ(text_of(sum.total(buffer)), nines + "." + nines);
  sum.release(heap);
  EXPECT_FALSE(read_decimal(nines + "9"));
}

// The oracle is the standard library's own search.
std::string scientific(double value) {
  std::array<char, 32> text{};
  return {text.data(),
          std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific).ptr};
}

std::string searched_for(double value) { return text_of(read_decimal(scientific(value))); }

// The gap between doubles changes at each power of two, and their digits at each power of ten.
TEST(Real, HasTheStandardLibrarysDigitsAtEveryEdge) {
  std::vector<double> edges{DBL_MAX};
  for (int twos = -1074; twos < 1024; ++twos) {
    edges.push_back(std::ldexp(1, twos));
  }
  for (int tens = -323; tens < 309; ++tens) {
    edges.push_back(std::strtod(("1e" + std::to_string(tens)).c_str(), nullptr));
  }
  DecimalBuffer buffer;
  int checked = 0;
  for (double value : edges) {
    for (int step = 0; step < 3; ++step) {
      value = std::nextafter(value, 0);
    }
    for (int step = 0; step < 7 && std::isfinite(value); ++step, ++checked) {
      ASSERT_EQ(text_of(shortest_decimal(value, buffer)), searched_for(value));
      if (value != 0 && (value < 1e-7 || value >= 1e21)) {
        ASSERT_EQ(text_of(Real{-value}), scientific(-value));
      }
      value = std::nextafter(value, INFINITY);
    }
  }
  EXPECT_GE(checked, 7 * edges.size() - 3);
}

TEST(Real, IsTheNearestAsTheCLibraryFindsIt) {
  Samples samples;
  DecimalBuffer buffer;
  int checked = 0;
  for (; checked < 20'000; ++checked) {
    // Half way between two doubles, exactly or very nearly, or any digits of any size.
    const Decimal odd(static_cast<std::int64_t>(samples.bits() >> 10 | 1));
    const Decimal tie = divide(odd, Decimal::two_to(samples.between(0, 200)), 200, {});
    const std::string text =
        samples.one_of({text_of(tie), text_of(tie) + "1", text_of(tie - *read_decimal("1e-300")),
                        samples.decimal(2, 30) + "e" + std::to_string(samples.between(-330, 310))});
    ASSERT_EQ(nearest_real(Number(*read_decimal(text), buffer)), std::strtod(text.c_str(), nullptr))
        << text;
  }
  EXPECT_EQ(checked, 20'000);
}

TEST(Real, ReadsBackFromItsShortestDecimal) {
  Samples samples;
  DecimalBuffer buffer;
  int checked = 0;
  while (checked < 200'000) {
    const double round = std::stod(samples.decimal(16, 16));
    const double value = samples.one_of(
        {std::bit_cast<double>(samples.bits()), round, round, std::nextafter(round, 0), round / 3,
         std::ldexp(static_cast<double>(samples.bits() >> samples.between(11, 40)),
                    samples.between(-90, 12))});
    if (!std::isfinite(value)) {
      continue;
    }
    ASSERT_EQ(text_of(shortest_decimal(value, buffer)), searched_for(value));
    ASSERT_EQ(nearest_real(shortest_decimal(value, buffer)), value);
    ASSERT_EQ(nearest_real(read_amount(text_of(Real{value}), buffer)->number), value);
    ++checked;
  }
  EXPECT_EQ(checked, 200'000);
}

}  // namespace
}  // namespace reckon::test

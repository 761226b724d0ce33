// A short cut may decline, but must never disagree with the whole grammar or operation.
#include "read/amount/short_cut.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "read/amount/amount.hpp"
#include "read/date/datetime.hpp"
#include "read/date/epoch.hpp"
#include "read/date/iso.hpp"
#include "support/decimal_operators.hpp"
#include "support/samples.hpp"
#include "typed/literal.hpp"

namespace reckon::test {
namespace {

// Calls `read` on a copy with no byte to spare, so that a sanitizer sees any overrun.
template <class Reader>
auto read_exactly(const std::string& text, Reader read) {
  const std::vector<char> bytes(text.begin(), text.end());
  return read(std::string_view(bytes.data(), bytes.size()));
}

TEST(ShortCut, ReadsDatesAsTheGeneralReaderDoes) {
  Samples samples;
  int accepted = 0;
  for (int i = 0; i < 400'000; ++i) {
    const bool clean = i % 4 == 0;
    std::string text = samples.clean_datetime();
    if (text.size() >= 19 && i % 3 == 0 && text[0] != '0' && text[0] != '9') {
      text = text.substr(0, samples.one_of({16, 19})) +
             samples.one_of({"", "Z", "+02:00", "-00:30", "+23:59", "-23:59"});
    }
    text = clean ? text : samples.damaged(text);
    const std::optional<DateTime> fast = read_exactly(text, read_iso);
    ASSERT_TRUE(fast || !clean) << text;
    if (fast) {
      text[4] = text[7] = '/';  // which the grammar has no short cut for
      const Result<DateTime> general = read_datetime(text);
      ASSERT_TRUE(general && *general == *fast) << text;
      ++accepted;
    }
  }
  EXPECT_GT(accepted, 120'000);
}

TEST(ShortCut, ReadsPaddedDatesWithTheYearLastAsTheGrammarDoes) {
  Samples samples;
  int accepted = 0;
  for (int i = 0; i < 200'000; ++i) {
    const std::string iso = text_of(samples.datetime());
    const char mark = samples.one_of({'.', '/'});
    const std::string lead = iso.substr(8, 2) + mark;
    const std::string clean = iso.substr(5, 2) + mark + iso.substr(0, 4) + iso.substr(10);
    const std::string rest = i % 2 == 0 ? clean : samples.damaged(clean);
    const DateHints hints{samples.one_of({FieldOrder::unstated, FieldOrder::dmy, FieldOrder::mdy})};
    const auto read = [hints](std::string_view text) { return read_datetime(text, hints); };
    const Result<DateTime> fast = read_exactly(lead + rest, read);
    const std::string spaced = lead + ' ';  // which the short cut declines
    ASSERT_EQ(text_of(fast), text_of(read(spaced + rest))) << lead << rest;
    accepted += static_cast<int>(static_cast<bool>(fast));
  }
  EXPECT_GT(accepted, 70'000);
}

TEST(ShortCut, ReadsAndWritesDecimalsAsTheGeneralPathDoes) {
  Samples samples;
  int accepted = 0;
  for (int i = 0; i < 400'000; ++i) {
    const bool clean = i % 2 == 0;
    const std::string text =
        clean ? samples.decimal(14, 10) : samples.damaged(samples.decimal(14, 10));
    const std::optional<SmallDecimal> fast = read_exactly(text, read_plain_decimal);
    ASSERT_TRUE(fast || !clean || text.size() > 18) << text;
    if (fast) {
      ASSERT_EQ(text_of(*fast), text_of(read_decimal(text))) << text;
      ++accepted;
    }
  }
  EXPECT_GT(accepted, 200'000);
}

// Whether the text is an operand. Either way, it must be read as its other spelling is.
bool reads_alike(const std::string& text, const std::string& respelled) {
  const auto read = [](std::string_view spelling) {
    const TextArgument argument(spelling);
    const Result<Value> value = argument.operand();
    return value ? text_of(Literal{*value}) : "error";
  };
  EXPECT_EQ(read_exactly(text, read), read(respelled)) << text;
  return read(text) != "error";
}

TEST(ShortCut, ReadsPrintedIntervalsLiteralsAndLongDecimalsAsTheGrammarDoes) {
  Samples samples;
  int accepted = 0;
  for (int i = 0; i < 60'000 && !HasFailure(); ++i) {
    const auto spoil = [&](const std::string& text) {
      return i % 2 == 0 ? text : samples.damaged(text);
    };
    const std::string interval =
        spoil(text_of(interval_between(samples.datetime(), samples.datetime())).substr(8));
    const std::string literal = spoil("(" + std::to_string(samples.between(0, 14)) + ",2) '" +
                                      samples.decimal(12, 3) + "'");
    const std::string digits =
        spoil(samples.digits(samples.between(19, 40)) + "." + samples.digits(i % 12));
    accepted += static_cast<int>(reads_alike("INTERVAL" + interval, "interval" + interval)) +
                static_cast<int>(reads_alike("DECIMAL" + literal, "decimal" + literal)) +
                static_cast<int>(static_cast<bool>(read_decimal(digits)));
    EXPECT_EQ(
        read_exactly(digits, [](std::string_view text) { return text_of(read_decimal(text)); }),
        text_of(read_decimal(digits + " ")));
  }
  EXPECT_GT(accepted, 80'000);
}

TEST(ShortCut, ReadsARealNumberOfDaysAsItsShortestDecimal) {
  Samples samples;
  DecimalBuffer buffer;
  int checked = 0;
  for (; checked < 300'000; ++checked) {
    const auto epoch = samples.one_of<std::optional<Epoch>>({{}, Epoch::julian, Epoch::excel});
    const double millis = samples.between(0, 86'400'000) + samples.between(40, 60) / 100.0;
    const double days = samples.between(0, 5'400'000) + millis / 86'400'000;
    ASSERT_EQ(text_of(datetime_of(days, {{}, epoch})),
              text_of(datetime_of(shortest_decimal(days, buffer), {{}, epoch})));
  }
  EXPECT_EQ(checked, 300'000);
}

TEST(ShortCut, ReadsARealNumberOfSecondsAsItsShortestDecimalToTheMicrosecond) {
  Samples samples;
  DecimalBuffer buffer;
  int checked = 0;
  for (; checked < 300'000; ++checked) {
    const double seconds = static_cast<double>(samples.bits() >> samples.between(1, 20)) / 0x1p30;
    const Number exact = shortest_decimal(seconds, buffer);
    const Number whole = at_scale(exact, 0, buffer, toward_zero);
    const Number micros = at_scale(exact, 6, buffer);
    const bool carries = compare(micros, add(whole, SmallDecimal{1}, 1, buffer)) == 0;
    const Number wanted = carries ? add(micros, SmallDecimal{1, 6}, -1, buffer) : micros;
    ASSERT_EQ(text_of(datetime_of(seconds, {{}, Epoch::unix_seconds})),
              text_of(datetime_of(wanted, {{}, Epoch::unix_seconds})));
  }
  EXPECT_EQ(checked, 300'000);
}

TEST(ShortCut, CalculatesAsDecimalDoes) {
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
    for (const auto& [fast, general] :
         {std::pair{add(a, b, 1), Decimal(a) + Decimal(b)},
          std::pair{add(a, b, -1), Decimal(a) - Decimal(b)},
          std::pair{at_scale(a, b.scale), at_scale(Decimal(a), b.scale)},
          std::pair{multiply(a, b), Decimal(a) * Decimal(b)}}) {
      ASSERT_TRUE(!fast || text_of(*fast) == text_of(general)) << text_of(a) << ' ' << text_of(b);
      answered += static_cast<int>(fast.has_value());
    }
  }
  EXPECT_GT(answered, 100'000);
}

TEST(ShortCut, PrintsIntegersAsTheStandardLibraryDoes) {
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

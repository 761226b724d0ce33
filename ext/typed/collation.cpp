#include "typed/collation.hpp"

#include <compare>
#include <cstdint>
#include <optional>

#include "date/interval_write.hpp"
#include "read/amount/printed_numeral.hpp"
#include "read/interval/interval.hpp"

namespace reckon {
namespace {

enum class Rank : std::uint8_t { negative, not_negative, year_month, day_time, other };

// Each rank uses only some of the members, and leaves the rest empty.
struct SortKey {
  Rank rank;
  std::size_t whole_digits = 0;
  std::string_view text{};      // a number's whole part without leading zeros, or any other text
  std::string_view fraction{};  // without trailing zeros
  Duration amount{};

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>
  friend std::strong_ordering operator<=>(const SortKey&, const SortKey&) = default;
};

std::optional<SortKey> key_of_number(std::string_view text) {
  const std::optional<PrintedNumeral> numeral = split_printed_numeral(text);
  if (!numeral) {
    return std::nullopt;
  }
  const auto whole = after(numeral->whole, numeral->whole.find_first_not_of('0'));
  const auto fraction = head(numeral->fraction, numeral->fraction.find_last_not_of('0') + 1);
  const bool negative = numeral->has_minus && !(whole.empty() && fraction.empty());
  return SortKey{negative ? Rank::negative : Rank::not_negative, whole.size(), whole, fraction};
}

// Only text that prints back the same counts, so a reader that learns new spellings moves nothing.
std::optional<SortKey> key_of_interval(std::string_view text) {
  PrintBuffer buffer;
  if (!text.starts_with("INTERVAL '") || text.size() > buffer.size()) {
    return std::nullopt;
  }
  Result<Interval> interval = read_interval(text);
  if (!interval || printed(buffer, *interval) != text) {
    return std::nullopt;
  }
  return SortKey{.rank = interval->qualifier.is_year_month() ? Rank::year_month : Rank::day_time,
                 .amount = interval->amount};
}

SortKey key_of(std::string_view text) {
  if (std::optional<SortKey> number = key_of_number(text)) {
    return *number;
  }
  return key_of_interval(text).value_or(SortKey{.rank = Rank::other, .text = text});
}

}  // namespace

int collate(std::string_view a, std::string_view b) {
  const SortKey left = key_of(a);
  const SortKey right = key_of(b);
  const bool both_negative = left.rank == Rank::negative && right.rank == Rank::negative;
  const std::strong_ordering order = both_negative ? right <=> left : left <=> right;
  return static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order));
}

}  // namespace reckon

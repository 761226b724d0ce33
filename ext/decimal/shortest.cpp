#include "decimal/shortest.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "decimal/decimal.hpp"

namespace reckon {
namespace {

// A product rounded down, and whether that lost nothing.
struct Floored {
  std::int64_t whole;
  bool is_exact;
};

constexpr auto powers_of_five = [] {
  std::array<std::uint64_t, 28> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) {
    powers[i] = powers[i - 1] * 5;
  }
  return powers;
}();

// a * b / 2^shift, for a shift of 1 to 63. Not every target has a 128-bit integer.
Floored shifted_product(std::uint64_t a, std::uint64_t b, int shift) {
  constexpr std::uint64_t half = 0xFFFF'FFFF;
  const std::uint64_t lower = (a >> 32) * (b & half) + ((a & half) * (b & half) >> 32);
  const std::uint64_t upper = (a & half) * (b >> 32) + (lower & half);
  const std::uint64_t high = (a >> 32) * (b >> 32) + (lower >> 32) + (upper >> 32);
  const std::uint64_t low = a * b;
  return {static_cast<std::int64_t>(high << (64 - shift) | low >> shift), low << (64 - shift) == 0};
}

Floored scaled_by_long_arithmetic(std::int64_t count, int twos, int tens) {
  const auto side = [twos, tens](int sign) {
    return multiply(Decimal::two_to(std::max(sign * twos, 0)),
                    Decimal::ten_to(std::max(sign * tens, 0)));
  };
  const Decimal above = multiply(Decimal(count), side(1));
  const Decimal below = side(-1);
  const Decimal whole = divide(above, below, 0, toward_zero);
  return {*whole.to_int64(), add(multiply(whole, below), above, -1).sign() == 0};
}

// count * 2^twos * 10^tens. The short way serves doubles from about 10^-11 to 10^16.
Floored scaled(std::int64_t count, int twos, int tens) {
  const int shift = -(twos + tens);
  if (tens >= 0 && tens < std::ssize(powers_of_five) && shift > 0 && shift < 64) {
    return shifted_product(static_cast<std::uint64_t>(count),
                           powers_of_five[static_cast<std::size_t>(tens)], shift);
  }
  return scaled_by_long_arithmetic(count, twos, tens);
}

}  // namespace

// Every number up to half way to the next double, on either side, reads back as this one. The ends
// of that range are scaled to whole numbers of about 17 digits. Then digits are dropped for as long
// as some number is left between them.
Scientific shortest_digits(double value) {
  constexpr std::int64_t hidden_bit = std::int64_t{1} << 52;
  const auto bits = std::bit_cast<std::int64_t>(value);
  const auto biased = static_cast<int>(bits / hidden_bit);
  const std::int64_t mantissa = bits % hidden_bit + (biased != 0 ? hidden_bit : 0);
  const int twos = std::max(biased, 1) - 1075;               // The value is mantissa * 2^twos.
  int tens = 16 - floor_div((twos + 52) * 78'913, 1 << 18);  // 78913 / 2^18 is log10(2).

  // In quarters of the gap between doubles. Below a power of two that gap is half as wide.
  const int reach_down = mantissa == hidden_bit && biased > 1 ? 1 : 2;
  const Floored from = scaled(4 * mantissa - reach_down, twos - 2, tens);
  const Floored to = scaled(4 * mantissa + 2, twos - 2, tens);
  const Floored doubled = scaled(8 * mantissa, twos - 2, tens);

  // A tie reads back as the even mantissa, so only an even one owns its ends.
  const bool owns_ends = mantissa % 2 == 0;
  std::int64_t least = from.whole + static_cast<int>(!(from.is_exact && owns_ends));
  std::int64_t most = to.whole - static_cast<int>(to.is_exact && !owns_ends);
  std::int64_t unit = 1;
  for (; (least + 9) / 10 <= most / 10; unit *= 10, --tens) {
    least = (least + 9) / 10;
    most /= 10;
  }

  const std::int64_t below = doubled.whole / (2 * unit);
  const std::int64_t rest = doubled.whole % (2 * unit);
  const bool rounds_up = rest > unit || (rest == unit && (!doubled.is_exact || below % 2 != 0));
  return {std::clamp(below + static_cast<int>(rounds_up), least, most), -tens};
}

}  // namespace reckon

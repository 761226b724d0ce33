#include "decimal/binary.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <limits>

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

// The size of a * 2^twos / b, which is known to fit.
Floored long_quotient(const Decimal& a, int twos, const Decimal& b) {
  const Decimal above = multiply(a, Decimal::two_to(std::max(twos, 0)));
  const Decimal below = multiply(b, Decimal::two_to(std::max(-twos, 0)));
  const Decimal whole = divide(above, below, 0, toward_zero);
  return {std::abs(*whole.to_int64()), add(multiply(whole, below), above, -1).sign() == 0};
}

// count * 2^twos * 10^tens. The short way serves doubles from about 10^-11 to 10^16.
Floored scaled(std::int64_t count, int twos, int tens) {
  const int shift = -(twos + tens);
  if (tens >= 0 && tens < std::ssize(powers_of_five) && shift > 0 && shift < 64) {
    return shifted_product(static_cast<std::uint64_t>(count),
                           powers_of_five[static_cast<std::size_t>(tens)], shift);
  }
  return long_quotient(multiply(Decimal(count), Decimal::ten_to(std::max(tens, 0))), twos,
                       Decimal::ten_to(std::max(-tens, 0)));
}

// How many of that even unit come nearest. A tie goes to the even count.
std::int64_t nearest_multiple(Floored value, std::int64_t unit) {
  const std::int64_t below = value.whole / unit;
  const std::int64_t rest = value.whole % unit;
  const bool is_up = rest > unit / 2 || (rest == unit / 2 && (!value.is_exact || below % 2 != 0));
  return below + static_cast<int>(is_up);
}

// The smallest double is 2 to this power.
constexpr int least_twos = -1074;

}  // namespace

// Every number up to half way to the next double, on either side, reads back as this one. The ends
// of that range are scaled to whole numbers of about 17 digits. Then digits are dropped for as long
// as some number is left between them.
Scientific shortest_digits(double value) {
  constexpr std::int64_t hidden_bit = std::int64_t{1} << 52;
  const auto bits = std::bit_cast<std::int64_t>(value);
  const auto biased = static_cast<int>(bits / hidden_bit);
  const std::int64_t mantissa = bits % hidden_bit + (biased != 0 ? hidden_bit : 0);
  const int twos = least_twos + std::max(biased - 1, 0);     // The value is mantissa * 2^twos.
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

  return {std::clamp(nearest_multiple(doubled, 2 * unit), least, most), -tens};
}

// The quotient is found with at least one bit more than a mantissa holds, and then rounded.
double nearest_to_quotient(const Decimal& a, const Decimal& b) {
  const int order = a.order() - b.order();  // The quotient is within a factor of ten of 10^order.
  if (a.sign() == 0 || order < -325) {
    return 0;
  }
  double size = std::numeric_limits<double>::infinity();
  if (order < 310) {
    // 217706 / 2^16 is log2(10).
    const int twos = std::max(floor_div((order - 1) * 217'706, 1 << 16) - 54, least_twos - 1);
    const Floored bits = long_quotient(a, -twos, b);
    const int extra = std::max(64 - std::countl_zero(magnitude(bits.whole)) - 53, 1);
    const auto mantissa = magnitude(nearest_multiple(bits, std::int64_t{1} << extra));
    // The mantissa's hidden bit, and any carry out of it, add to the exponent.
    const auto exponent = magnitude(twos + extra - least_twos) << 52;
    size = std::bit_cast<double>(std::min(exponent + mantissa, std::bit_cast<std::uint64_t>(size)));
  }
  return a.sign() == b.sign() ? size : -size;
}

}  // namespace reckon

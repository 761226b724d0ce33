// Long division of Decimals, a limb at a time.
#include "decimal/decimal.hpp"

namespace reckon {

Decimal divide(const Decimal& a, const Decimal& b, int scale, Rounding rounding) {
  // As whole numbers, with zeros added to one of them so that their quotient has that scale.
  const int shift = scale + b.scale_ - a.scale_;
  Decimal rest = a;
  Decimal divisor = b;
  (shift >= 0 ? rest : divisor).append_zeros(shift >= 0 ? shift : -shift);

  // With a top limb of at least half the base, a guess at a limb is too high by at most two.
  const std::uint32_t stretch = Decimal::limb_base / (divisor.limbs_[divisor.size_ - 1] + 1);
  rest.multiply_by_limb(stretch);
  divisor.multiply_by_limb(stretch);

  Decimal quotient;
  quotient.scale_ = scale;
  quotient.size_ = rest.size_ >= divisor.size_ ? rest.size_ - divisor.size_ + 1 : 0;
  rest.limbs_[rest.size_] = 0;
  for (std::size_t place = quotient.size_; place-- > 0;) {
    quotient.limbs_[place] = rest.take_multiple(divisor, place);
  }
  rest.normalise();
  quotient.normalise();

  const bool negative = a.negative_ != b.negative_;
  rest.multiply_by_limb(2);
  const Rest cut =
      rest_of(rest.size_ != 0, !rest.is_smaller_than(divisor), divisor.is_smaller_than(rest));
  if (rounding.moves_away(cut, negative, quotient.limb(0) % 2 != 0)) {
    quotient.add_magnitude(Decimal(1), 1);
  }
  quotient.negative_ = negative && quotient.size_ != 0;
  return quotient;
}

// Takes the divisor from the limbs that start at `place` as often as it goes, and says how often.
std::uint32_t Decimal::take_multiple(const Decimal& divisor, std::size_t place) {
  constexpr std::int64_t base = limb_base;
  const std::size_t size = divisor.size_;
  std::uint32_t* const window = limbs_.data() + place;
  const auto add_times = [&](std::int64_t times) {
    std::int64_t carry = 0;
    for (std::size_t i = 0; i <= size; ++i) {
      carry += window[i] + times * divisor.limb(i);
      window[i] = static_cast<std::uint32_t>(floor_mod(carry, base));
      carry = floor_div(carry, base);
    }
    return carry;
  };
  std::int64_t guess =
      std::min((window[size] * base + window[size - 1]) / divisor.limbs_[size - 1], base - 1);
  for (std::int64_t owed = add_times(-guess); owed < 0; --guess) {
    owed += add_times(1);
  }
  return static_cast<std::uint32_t>(guess);
}

}  // namespace reckon

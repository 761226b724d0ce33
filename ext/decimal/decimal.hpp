// An exact decimal number that remembers its scale: 1.50 and 1.5 are equal but print differently.
// Only division rounds. It lives on the stack, and copies only the limbs in use.
//
//   0.30 - 0.1 is 0.20, and 1.10 * 2.00 is 2.2000
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/error.hpp"
#include "base/writer.hpp"
#include "decimal/small.hpp"

namespace reckon {

// The most digits in a number that is read or returned.
inline constexpr int max_precision = 1000;

// Room for such a number with its sign, its point and a leading zero.
inline constexpr std::size_t max_decimal_text = max_precision + 3;

inline Error too_many_digits() {
  return no_answer("the result is out of range: it has over {} digits", max_precision);
}

// Operands have at most max_precision digits. There is room for the widest thing made of them: a
// product, with the zeros that dividing it adds.
class Decimal {
 public:
  Decimal() {}  // NOLINT(modernize-use-equals-default): that would let Decimal{} zero every limb
  explicit Decimal(SmallDecimal value);
  explicit Decimal(std::int64_t value) : Decimal(SmallDecimal{value}) {}
  Decimal(const Decimal& other) { copy(other); }
  Decimal& operator=(const Decimal& other) {
    if (this != &other) {
      copy(other);
    }
    return *this;
  }

  // Sets this number, which must be zero, to the digits of `text` times 10^exponent. Other bytes of
  // the text are skipped, so "1,2.5" with -1 is 12.5. Returns false if it would have over
  // max_precision digits.
  bool assign_digits(std::string_view text, std::int64_t exponent, bool negative);

  // The exponent is not negative.
  static Decimal ten_to(int exponent);
  static Decimal two_to(int exponent);

  [[nodiscard]] int scale() const { return scale_; }
  [[nodiscard]] int sign() const { return negative_ ? -1 : static_cast<int>(size_ != 0); }

  // The least p such that this is a DECIMAL(p, scale).
  [[nodiscard]] int precision() const;

  // Without the zeros at either end, so 0.0120 has two.
  [[nodiscard]] int significant_digits() const;

  // The least n such that this is below 10^n in size. It is not zero.
  [[nodiscard]] int order() const { return coefficient_digits() - scale_; }

  [[nodiscard]] bool is_longer_than(int digits) const {
    return std::max(static_cast<int>(size_) * limb_digits, scale_) > digits && precision() > digits;
  }

  // Pads with zeros, or rounds.
  friend Decimal at_scale(const Decimal& value, int scale, Rounding rounding);

  // The `count` digits, 18 at most, that start at 10^lowest and go up, with this number's sign.
  [[nodiscard]] std::int64_t digits_at(int lowest, int count) const;

  [[nodiscard]] bool is_whole() const;

  // If it is whole and fits.
  [[nodiscard]] std::optional<std::int64_t> to_int64() const;

  // A copy that takes only as many words as its digits need, for the heap.
  [[nodiscard]] std::size_t packed_size() const { return size_ + 3; }
  void pack(std::uint32_t* words) const;
  static Decimal unpacked(const std::uint32_t* words);

  // a + b or a - b, by the sign, at the larger scale.
  friend Decimal add(const Decimal& a, const Decimal& b, int sign);
  friend Decimal multiply(const Decimal& a, const Decimal& b);

  // a / b at that scale. b is not zero.
  friend Decimal divide(const Decimal& a, const Decimal& b, int scale, Rounding rounding);

  // With exactly `scale` fraction digits, no exponent and no negative zero.
  friend Writer& operator<<(Writer& out, const Decimal& value);

 private:
  static constexpr int limb_digits = 9;
  static constexpr std::uint32_t limb_base = 1'000'000'000;
  static constexpr std::size_t capacity = (4 * max_precision + 20) / limb_digits + 3;

  void copy(const Decimal& other) {
    size_ = other.size_;
    scale_ = other.scale_;
    negative_ = other.negative_;
    std::copy_n(other.limbs_.begin(), size_, limbs_.begin());
  }

  [[nodiscard]] std::uint32_t limb(std::size_t index) const {
    return index < size_ ? limbs_[index] : 0;
  }

  // These work on the coefficient's magnitude.
  [[nodiscard]] int digit(int position) const;
  [[nodiscard]] int coefficient_digits() const;
  [[nodiscard]] bool is_smaller_than(const Decimal& other) const;
  void push_limbs(std::uint64_t value);
  void append_zeros(int count);
  void multiply_by_limb(std::uint64_t factor);
  std::uint32_t take_multiple(const Decimal& divisor, std::size_t place);
  void add_magnitude(const Decimal& other, int sign);
  void normalise();

  std::size_t size_ = 0;  // The top limb is not zero, so zero has none.
  int scale_ = 0;
  bool negative_ = false;
  std::array<std::uint32_t, capacity> limbs_;  // the coefficient, least significant first
};

Decimal add(const Decimal& a, const Decimal& b, int sign);
Decimal at_scale(const Decimal& value, int scale, Rounding rounding = {});

}  // namespace reckon

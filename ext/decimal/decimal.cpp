#include "decimal/decimal.hpp"

#include "base/checked.hpp"
#include "base/digits.hpp"
#include "base/print.hpp"
#include "base/text.hpp"

namespace reckon {

Decimal::Decimal(SmallDecimal value) : scale_(value.scale), negative_(value.coefficient < 0) {
  push_limbs(magnitude(value.coefficient));
}

std::optional<Decimal> Decimal::of_digits(std::string_view text, std::int64_t exponent) {
  text = after(text, text.find_first_of("123456789"));
  const std::int64_t significant = std::count_if(text.begin(), text.end(), is_digit);
  const std::int64_t zeros = significant == 0 ? 0 : std::max<std::int64_t>(exponent, 0);
  if (significant + zeros > max_precision || -exponent > max_precision) {
    return std::nullopt;
  }
  Decimal value;
  int position = 0;
  for (; !text.empty(); text.remove_suffix(1)) {
    if (!is_digit(text.back())) {
      continue;
    }
    if (position % limb_digits == 0) {
      value.limbs_[value.size_++] = 0;
    }
    value.limbs_[value.size_ - 1] +=
        static_cast<std::uint32_t>((text.back() - '0') * power_of_ten(position++ % limb_digits));
  }
  value.append_zeros(static_cast<int>(zeros));
  value.scale_ = static_cast<int>(std::max<std::int64_t>(-exponent, 0));
  return value;
}

int Decimal::precision() const { return std::max({coefficient_digits(), scale_, 1}); }

Decimal Decimal::at_scale(int scale) const {
  Decimal result = *this;
  result.scale_ = scale;
  if (scale >= scale_) {
    result.append_zeros(scale - scale_);
    return result;
  }
  const int dropped = scale_ - scale;
  result.drop_digits(dropped);
  if (digit(dropped - 1) >= 5) {
    result.add_magnitude(Decimal(1), 1);
  }
  result.normalise();
  return result;
}

std::int64_t Decimal::digits_at(int lowest, int count) const {
  std::int64_t value = 0;
  for (int i = count - 1; i >= 0; --i) {
    value = value * 10 + digit(scale_ + lowest + i);
  }
  return negative_ ? -value : value;
}

bool Decimal::is_whole() const {
  for (int position = 0; position < scale_; ++position) {
    if (digit(position) != 0) {
      return false;
    }
  }
  return true;
}

std::optional<std::int64_t> Decimal::to_int64() const {
  if (!is_whole() || coefficient_digits() - scale_ > int64_digits + 1) {
    return std::nullopt;
  }
  const std::optional<std::int64_t> tens = checked_mul(digits_at(1, int64_digits), 10);
  return tens ? checked_add(*tens, digits_at(0, 1)) : std::nullopt;
}

Decimal Decimal::operator-() const {
  Decimal result = *this;
  result.negative_ = !negative_ && size_ != 0;
  return result;
}

Decimal operator+(const Decimal& a, const Decimal& b) {
  const int scale = std::max(a.scale_, b.scale_);
  const Decimal left = a.at_scale(scale);
  const Decimal right = b.at_scale(scale);
  const bool right_leads = left.is_smaller_than(right);
  Decimal sum = right_leads ? right : left;
  sum.add_magnitude(right_leads ? left : right, a.negative_ == b.negative_ ? 1 : -1);
  sum.normalise();
  return sum;
}

Decimal operator*(const Decimal& a, const Decimal& b) {
  Decimal product;
  product.size_ = a.size_ + b.size_;
  product.scale_ = a.scale_ + b.scale_;
  product.negative_ = a.negative_ != b.negative_;
  std::fill_n(product.limbs_.begin(), product.size_, 0);
  for (std::size_t i = 0; i < a.size_; ++i) {
    std::uint64_t carry = 0;
    for (std::size_t j = 0; j <= b.size_; ++j) {
      carry += product.limbs_[i + j] + std::uint64_t{a.limbs_[i]} * b.limb(j);
      product.limbs_[i + j] = static_cast<std::uint32_t>(carry % Decimal::limb_base);
      carry /= Decimal::limb_base;
    }
  }
  product.normalise();
  return product;
}

int compare(const Decimal& a, const Decimal& b) {
  const Decimal difference = a - b;
  return difference.negative_ ? -1 : static_cast<int>(difference.size_ != 0);
}

Writer& operator<<(Writer& out, const Decimal& value) {
  // Whole limbs, of which the leading zeros are then left out.
  constexpr int width = Decimal::limb_digits;
  std::array<char, Decimal::capacity * width + sizeof(Word)> buffer;
  const int count = std::max(value.coefficient_digits(), value.scale_ + 1);
  char* end = buffer.data();
  for (auto i = static_cast<std::size_t>((count + width - 1) / width); i-- > 0;) {
    end = print_number(end, value.limb(i), width);
  }
  const char* const point = end - value.scale_;
  out << (value.negative_ ? "-" : "") << std::string_view(point - (count - value.scale_), point);
  return point == end
             ? out
             : out << '.' << std::string_view(point, static_cast<std::size_t>(value.scale_));
}

int Decimal::digit(int position) const {
  if (position < 0) {
    return 0;
  }
  const std::uint32_t holder = limb(static_cast<std::size_t>(position / limb_digits));
  return static_cast<int>(holder /
                          static_cast<std::uint32_t>(power_of_ten(position % limb_digits)) % 10);
}

int Decimal::coefficient_digits() const {
  return size_ == 0 ? 0
                    : static_cast<int>(size_ - 1) * limb_digits + digit_count(limbs_[size_ - 1]);
}

bool Decimal::is_smaller_than(const Decimal& other) const {
  for (std::size_t i = std::max(size_, other.size_); i-- > 0;) {
    if (limb(i) != other.limb(i)) {
      return limb(i) < other.limb(i);
    }
  }
  return false;
}

void Decimal::push_limbs(std::uint64_t value) {
  for (; value != 0; value /= limb_base) {
    limbs_[size_++] = static_cast<std::uint32_t>(value % limb_base);
  }
}

void Decimal::append_zeros(int count) {
  if (size_ == 0 || count == 0) {
    return;
  }
  const auto factor = static_cast<std::uint64_t>(power_of_ten(count % limb_digits));
  std::uint64_t carry = 0;
  for (std::size_t i = 0; i < size_; ++i) {
    carry += limbs_[i] * factor;
    limbs_[i] = static_cast<std::uint32_t>(carry % limb_base);
    carry /= limb_base;
  }
  push_limbs(carry);
  if (const auto whole_limbs = static_cast<std::size_t>(count / limb_digits); whole_limbs != 0) {
    std::copy_backward(limbs_.data(), limbs_.data() + size_, limbs_.data() + size_ + whole_limbs);
    std::fill_n(limbs_.begin(), whole_limbs, 0);
    size_ += whole_limbs;
  }
}

void Decimal::drop_digits(int count) {
  const std::size_t whole_limbs = std::min(static_cast<std::size_t>(count / limb_digits), size_);
  const auto divisor = static_cast<std::uint64_t>(power_of_ten(count % limb_digits));
  for (std::size_t i = whole_limbs; i < size_; ++i) {
    const std::uint64_t window = std::uint64_t{limb(i + 1)} * limb_base + limbs_[i];
    limbs_[i - whole_limbs] = static_cast<std::uint32_t>(window / divisor % limb_base);
  }
  size_ -= whole_limbs;
}

// To subtract, the other magnitude must not be the larger.
void Decimal::add_magnitude(const Decimal& other, int sign) {
  const std::size_t size = std::max(size_, other.size_);
  std::int64_t carry = 0;
  for (std::size_t i = 0; i < size; ++i) {
    carry += limb(i) + sign * std::int64_t{other.limb(i)};
    limbs_[i] = static_cast<std::uint32_t>(floor_mod(carry, limb_base));
    carry = floor_div(carry, limb_base);
  }
  size_ = size;
  push_limbs(static_cast<std::uint64_t>(carry));
}

void Decimal::normalise() {
  while (size_ != 0 && limbs_[size_ - 1] == 0) {
    --size_;
  }
  negative_ = negative_ && size_ != 0;
}

}  // namespace reckon

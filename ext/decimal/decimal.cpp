#include "decimal/decimal.hpp"

#include "base/checked.hpp"
#include "base/digits.hpp"
#include "base/print.hpp"

namespace reckon {
namespace {

// Takes the last `count` bytes, 1 to 8, if they are digits and a whole word can be loaded.
bool take_last_digits(std::string_view& text, int count, std::uint64_t& value) {
  if (text.size() < sizeof(Word)) {
    return false;
  }
  const Word digits = (load_word(text.data() + text.size() - sizeof(Word)) ^ zero_digits) &
                      ~Word{0} << 8 * (8 - count);
  if (any_not_digit(digits) != 0) {
    return false;
  }
  value = join_digits(digits);
  text.remove_suffix(static_cast<std::size_t>(count));
  return true;
}

// The last nine digits, or as many as there are.
std::uint32_t take_last_limb(std::string_view& text) {
  std::uint64_t limb = 0;
  int taken = take_last_digits(text, 8, limb) ? 8 : 0;
  while (taken < 9 && !text.empty()) {
    const std::uint64_t digit = digit_value(text.back());
    const auto place = static_cast<std::uint64_t>(power_of_ten(taken));
    text.remove_suffix(1);
    if (digit <= 9) {
      limb += digit * place;
      ++taken;
    } else if (std::uint64_t rest = 0; taken > 0 && take_last_digits(text, 9 - taken, rest)) {
      return static_cast<std::uint32_t>(limb + rest * place);
    }
  }
  return static_cast<std::uint32_t>(limb);
}

}  // namespace

Decimal::Decimal(SmallDecimal value) : scale_(value.scale), negative_(value.coefficient < 0) {
  push_limbs(magnitude(value.coefficient));
}

bool Decimal::assign_digits(std::string_view text, std::int64_t exponent, bool negative) {
  while (!text.empty() && (text.front() == '0' || !is_digit(text.front()))) {
    text.remove_prefix(1);
  }
  const std::int64_t zeros = text.empty() ? 0 : std::max<std::int64_t>(exponent, 0);
  std::size_t size = 0;
  while (!text.empty() && size < capacity) {
    limbs_[size++] = take_last_limb(text);
  }
  size_ = size;
  negative_ = negative && size != 0;
  if (!text.empty() || coefficient_digits() + zeros > max_precision || -exponent > max_precision) {
    return false;
  }
  if (zeros != 0) {
    append_zeros(static_cast<int>(zeros));
  }
  scale_ = static_cast<int>(std::max<std::int64_t>(-exponent, 0));
  return true;
}

int Decimal::precision() const { return std::max({coefficient_digits(), scale_, 1}); }

int Decimal::significant_digits() const {
  int zeros = 0;
  while (size_ != 0 && digit(zeros) == 0) {
    ++zeros;
  }
  return coefficient_digits() - zeros;
}

void Decimal::pack(std::uint32_t* words) const {
  words[0] = static_cast<std::uint32_t>(size_);
  words[1] = static_cast<std::uint32_t>(scale_);
  words[2] = static_cast<std::uint32_t>(negative_);
  std::copy_n(limbs_.begin(), size_, words + 3);
}

Decimal Decimal::unpacked(const std::uint32_t* words) {
  Decimal value;
  value.size_ = words[0];
  value.scale_ = static_cast<int>(words[1]);
  value.negative_ = words[2] != 0;
  std::copy_n(words + 3, value.size_, value.limbs_.begin());
  return value;
}

Decimal Decimal::ten_to(int exponent) {
  Decimal power(1);
  power.append_zeros(exponent);
  return power;
}

Decimal Decimal::two_to(int exponent) {
  constexpr int most_at_once = 29;  // 2^29 fits a limb.
  Decimal power(1);
  for (; exponent > 0; exponent -= most_at_once) {
    power.multiply_by_limb(std::uint64_t{1} << std::min(exponent, most_at_once));
  }
  return power;
}

Decimal at_scale(const Decimal& value, int scale, Rounding rounding) {
  if (scale < value.scale_) {
    return divide(value, Decimal(1), scale, rounding);
  }
  Decimal padded = value;
  padded.append_zeros(scale - value.scale_);
  padded.scale_ = scale;
  return padded;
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

Decimal add(const Decimal& a, const Decimal& b, int sign) {
  if (a.scale_ != b.scale_) {
    return a.scale_ < b.scale_ ? add(at_scale(a, b.scale_), b, sign)
                               : add(a, at_scale(b, a.scale_), sign);
  }
  const bool b_negative = b.negative_ != (sign < 0);
  const bool b_leads = a.is_smaller_than(b);
  Decimal sum = b_leads ? b : a;
  sum.negative_ = b_leads ? b_negative : a.negative_;
  sum.add_magnitude(b_leads ? a : b, a.negative_ == b_negative ? 1 : -1);
  sum.normalise();
  return sum;
}

Decimal multiply(const Decimal& a, const Decimal& b) {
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

Writer& operator<<(Writer& out, const Decimal& value) {
  // Whole limbs, of which the leading zeros are then left out, after room for a sign.
  constexpr int width = Decimal::limb_digits;
  std::array<char, 1 + Decimal::capacity * width> buffer;
  const int count = std::max(value.coefficient_digits(), value.scale_ + 1);
  char* end = buffer.data() + 1;
  for (auto i = static_cast<std::size_t>((count + width - 1) / width); i-- > 0; end += width) {
    *end = static_cast<char>('0' + value.limb(i) / 100'000'000);
    store_word(end + 1, eight_digits(value.limb(i) % 100'000'000));
  }
  char* const first = end - count - static_cast<int>(value.negative_);
  *first = value.negative_ ? '-' : *first;
  char* const point = end - value.scale_;
  out << std::string_view(first, point);
  if (point == end) {
    return out;
  }
  point[-1] = '.';
  return out << std::string_view(point - 1, end);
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

void Decimal::multiply_by_limb(std::uint64_t factor) {
  std::uint64_t carry = 0;
  for (std::size_t i = 0; i < size_; ++i) {
    carry += limbs_[i] * factor;
    limbs_[i] = static_cast<std::uint32_t>(carry % limb_base);
    carry /= limb_base;
  }
  push_limbs(carry);
}

void Decimal::append_zeros(int count) {
  if (size_ == 0 || count == 0) {
    return;
  }
  multiply_by_limb(static_cast<std::uint64_t>(power_of_ten(count % limb_digits)));
  if (const auto whole_limbs = static_cast<std::size_t>(count / limb_digits); whole_limbs != 0) {
    std::copy_backward(limbs_.data(), limbs_.data() + size_, limbs_.data() + size_ + whole_limbs);
    std::fill_n(limbs_.begin(), whole_limbs, 0);
    size_ += whole_limbs;
  }
}

// To subtract, the other magnitude must not be the larger.
void Decimal::add_magnitude(const Decimal& other, int sign) {
  const std::size_t size = std::max(size_, other.size_);
  std::int64_t carry = 0;
  for (std::size_t i = 0; i < size; ++i) {
    carry += limb(i) + sign * std::int64_t{other.limb(i)};
    const std::int64_t next = static_cast<int>(carry >= limb_base) - static_cast<int>(carry < 0);
    limbs_[i] = static_cast<std::uint32_t>(carry - next * limb_base);
    carry = next;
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

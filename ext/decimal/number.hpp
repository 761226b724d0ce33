// An exact number. Nearly every one fits a SmallDecimal, which the Number holds itself. A larger
// one is a Decimal, which is too big to pass around, so it stays in a DecimalBuffer on the caller's
// stack and the Number points to it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <new>
#include <optional>

#include "base/writer.hpp"
#include "decimal/decimal.hpp"
#include "decimal/small.hpp"

namespace reckon {

// Holds one large number at a time. It is a union so that declaring one constructs nothing.
union DecimalBuffer {
  DecimalBuffer() {}  // NOLINT(modernize-use-equals-default): that would be deleted

  Decimal& emptied() { return *new (&decimal) Decimal; }

  Decimal decimal;
};

class Number {
 public:
  Number() = default;
  Number(SmallDecimal value) : small_(value) {}
  Number(const Decimal& value, DecimalBuffer& buffer)
      : large_(new (&buffer.decimal) Decimal(value)) {}

  explicit Number(const Decimal* in_a_buffer) : large_(in_a_buffer) {}

  // Null if it is large.
  [[nodiscard]] const SmallDecimal* small() const { return large_ == nullptr ? &small_ : nullptr; }
  // Null if it is small.
  [[nodiscard]] const Decimal* large() const { return large_; }
  [[nodiscard]] Decimal decimal() const { return large_ == nullptr ? Decimal(small_) : *large_; }

  [[nodiscard]] int scale() const { return large_ == nullptr ? small_.scale : large_->scale(); }

  [[nodiscard]] int sign() const {
    return large_ == nullptr ? static_cast<int>(std::clamp<std::int64_t>(small_.coefficient, -1, 1))
                             : large_->sign();
  }

  // The least p such that this is a DECIMAL(p, scale).
  [[nodiscard]] int precision() const {
    return large_ == nullptr
               ? std::max({digit_count(magnitude(small_.coefficient)), small_.scale, 1})
               : large_->precision();
  }

  // Whether its precision is above `digits`, which is at least 19.
  [[nodiscard]] bool is_longer_than(int digits) const {
    return large_ != nullptr && large_->is_longer_than(digits);
  }

  // If it is whole and fits.
  [[nodiscard]] std::optional<std::int64_t> to_int64() const {
    return large_ == nullptr && small_.scale == 0 ? small_.coefficient : decimal().to_int64();
  }

  friend Writer& operator<<(Writer& out, const Number& number) {
    return number.large_ == nullptr ? out << number.small_ : out << *number.large_;
  }

 private:
  SmallDecimal small_;
  const Decimal* large_ = nullptr;
};

template <class Operation, class... Numbers>
[[gnu::noinline]] const Decimal* compute_large(DecimalBuffer& buffer, Operation operation,
                                               const Numbers&... operands) {
  const Decimal result = ((operands.small() == nullptr) && ...) ? operation(*operands.large()...)
                                                                : operation(operands.decimal()...);
  return new (&buffer.decimal) Decimal(result);
}

// An operation that SmallDecimal and Decimal both have, done in 64 bits if it can be. The buffer
// may be that of an operand.
template <class Operation, class... Numbers>
Number compute_exactly(DecimalBuffer& buffer, Operation operation, const Numbers&... operands) {
  if (((operands.small() != nullptr) && ...)) {
    if (std::optional<SmallDecimal> result = operation(*operands.small()...)) [[likely]] {
      return *result;
    }
  }
  return Number(compute_large(buffer, operation, operands...));
}

// a + b or a - b, by the sign, at the larger scale.
inline Number add(const Number& a, const Number& b, int sign, DecimalBuffer& buffer) {
  return compute_exactly(
      buffer, [sign](const auto& x, const auto& y) { return add(x, y, sign); }, a, b);
}

inline Number multiply(const Number& a, const Number& b, DecimalBuffer& buffer) {
  return compute_exactly(
      buffer, [](const auto& x, const auto& y) { return multiply(x, y); }, a, b);
}

// a / b at that scale. b is not zero.
inline Number divide(const Number& a, const Number& b, int scale, Rounding rounding,
                     DecimalBuffer& buffer) {
  return compute_exactly(
      buffer, [=](const auto& x, const auto& y) { return divide(x, y, scale, rounding); }, a, b);
}

// Pads with zeros, or rounds. The scale is at most max_precision.
inline Number at_scale(const Number& number, int scale, DecimalBuffer& buffer,
                       Rounding rounding = {}) {
  return compute_exactly(
      buffer, [=](const auto& x) { return at_scale(x, scale, rounding); }, number);
}

// -1, 0 or 1, by value.
inline int compare(const Number& a, const Number& b) {
  DecimalBuffer buffer;
  return add(a, b, -1, buffer).sign();
}

}  // namespace reckon

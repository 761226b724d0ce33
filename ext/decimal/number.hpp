// An exact number that is small until it must be large. Nearly every one fits a SmallDecimal and
// travels in registers. Any other is a Decimal in a Room, which the caller lends from its stack.
#pragma once

#include <algorithm>
#include <cstdint>
#include <new>
#include <optional>

#include "base/fields.hpp"
#include "base/writer.hpp"
#include "decimal/decimal.hpp"
#include "decimal/small.hpp"

namespace reckon {

// Holds one large number at a time, and costs nothing until it does.
union Room {
  Room() {}  // NOLINT(modernize-use-equals-default): that would be deleted

  Decimal& emptied() { return *new (&decimal) Decimal; }

  Decimal decimal;
};

class Number {
 public:
  Number() = default;
  Number(SmallDecimal value) : small_(by_fields(value)) {}
  Number(const Decimal& value, Room& room) : large_(new (&room.decimal) Decimal(value)) {}

  explicit Number(const Decimal* in_a_room) : large_(in_a_room) {}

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

  friend Number by_fields(const Number& number) { return {number.small_, number.large_}; }

 private:
  Number(const SmallDecimal& value, const Decimal* large)
      : small_(by_fields(value)), large_(large) {}

  SmallDecimal small_;
  const Decimal* large_ = nullptr;
};

template <class Operation, class... Numbers>
[[gnu::noinline]] const Decimal* compute_large(Room& room, Operation operation,
                                               const Numbers&... operands) {
  const Decimal result = ((operands.small() == nullptr) && ...) ? operation(*operands.large()...)
                                                                : operation(operands.decimal()...);
  return new (&room.decimal) Decimal(result);
}

// An operation that SmallDecimal and Decimal both have, done in 64 bits if it can be. The room may
// be that of an operand.
template <class Operation, class... Numbers>
Number in_least_room(Room& room, Operation operation, const Numbers&... operands) {
  if (((operands.small() != nullptr) && ...)) {
    if (std::optional<SmallDecimal> result = operation(*operands.small()...)) [[likely]] {
      return *result;
    }
  }
  return Number(compute_large(room, operation, by_fields(operands)...));
}

// a + b or a - b, by the sign, at the larger scale.
inline Number add(const Number& a, const Number& b, int sign, Room& room) {
  return in_least_room(
      room, [sign](const auto& x, const auto& y) { return add(x, y, sign); }, a, b);
}

inline Number multiply(const Number& a, const Number& b, Room& room) {
  return in_least_room(
      room, [](const auto& x, const auto& y) { return multiply(x, y); }, a, b);
}

// a / b at that scale. b is not zero.
inline Number divide(const Number& a, const Number& b, int scale, Rounding rounding, Room& room) {
  return in_least_room(
      room, [=](const auto& x, const auto& y) { return divide(x, y, scale, rounding); }, a, b);
}

// Pads with zeros, or rounds. The scale is at most max_precision.
inline Number at_scale(const Number& number, int scale, Room& room, Rounding rounding = {}) {
  return in_least_room(
      room, [=](const auto& x) { return at_scale(x, scale, rounding); }, number);
}

// -1, 0 or 1, by value.
inline int compare(const Number& a, const Number& b) {
  Room room;
  return add(a, b, -1, room).sign();
}

}  // namespace reckon
